package io.github.fillwise.harness.methods.peers;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.results.Status;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** One running driver with one matrix. Each step counts for the time that the driver reports. */
final class NativeSession implements AutoCloseable {
    /** What the driver is sent. Every form but the general one is a lower triangle. */
    enum Form {
        GENERAL,
        SYMMETRIC,
        /** To be ordered only. */
        PATTERN
    }

    /** The libraries whose settings come from variables such as MKL_NUM_THREADS. */
    private static final List<String> RUNTIMES = List.of("OPENBLAS_", "MKL_", "OMP_");

    private static final boolean SWAPPED = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private final Clock clock;
    private final int columns;
    private final Process process;
    private final DataOutputStream out;
    private final DataInputStream in;
    private final String greeting;
    private String[] answer = {};

    /** Starts the driver and sends it the matrix, which counts for no time. */
    static NativeSession start(
            NativeDriver driver, NativePeer peer, Form form, SparseMatrix matrix, String ordering, int threads) {
        return driver.clock().countAsReported(() -> {
            ProcessBuilder builder = new ProcessBuilder(
                            driver.programs().apply(peer).toString(),
                            form.name().toLowerCase(Locale.ROOT),
                            ordering)
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            setThreadsAndKernel(builder.environment(), threads);
            return new Clock.Reported<>(new NativeSession(builder, peer, matrix, driver.clock()), 0);
        });
    }

    /** The user's own settings go, since one such as a pinned core type can hold a peer below its full speed. */
    private static void setThreadsAndKernel(Map<String, String> environment, int threads) {
        for (String prefix : RUNTIMES) {
            environment.keySet().removeIf(name -> name.startsWith(prefix));
            environment.put(prefix + "NUM_THREADS", "" + threads);
        }
        Optional.ofNullable(environment.get("FILLWISE_BLAS_CORE"))
                .ifPresent(core -> environment.put("OPENBLAS_CORETYPE", core));
    }

    private NativeSession(ProcessBuilder builder, NativePeer peer, SparseMatrix matrix, Clock clock) {
        this.clock = clock;
        columns = matrix.columns();
        try {
            process = builder.start();
            out = new DataOutputStream(process.getOutputStream());
            in = new DataInputStream(process.getInputStream());
            greeting = readLine();
        } catch (IOException e) {
            // A program stays in the cache when its libraries are removed.
            throw peer.recipe(Toolchain.ofThisMachine())
                    .unavailable(builder.command().get(0) + " does not start");
        }
        if (greeting.startsWith("openblas-Prescott")) {
            close();
            throw new CaseFailure(
                    Status.UNAVAILABLE,
                    "OpenBLAS does not know this processor and chose its slowest kernel; name one in FILLWISE_BLAS_CORE");
        }
        try {
            send(1, k -> matrix.rows());
            send(1, k -> columns);
            send(columns + 1, j -> j == 0 ? 0 : matrix.end(j - 1));
            send((int) matrix.entries(), matrix::rowAt);
            send((int) matrix.entries(), p -> Double.doubleToRawLongBits(matrix.valueAt(p)));
        } catch (IOException e) {
            throw died();
        }
    }

    void analyze(Optional<Permutation> given) {
        step(() -> exchange(
                'a', given.isPresent() ? columns : 0, k -> given.orElseThrow().get(k), 0));
    }

    void factor() {
        step(() -> exchange('f', 0, k -> 0, 0));
    }

    double[] solve(double[] b) {
        return step(() -> LongStream.of(exchange('s', b.length, i -> Double.doubleToRawLongBits(b[i]), columns))
                .mapToDouble(Double::longBitsToDouble)
                .toArray());
    }

    Permutation permutation() {
        return Permutation.of(LongStream.of(exchange('p', 0, k -> 0, columns))
                .mapToInt(Math::toIntExact)
                .toArray());
    }

    /** What the driver reported for the last step. */
    double seconds() {
        return Double.parseDouble(answer[1]);
    }

    OptionalLong entries() {
        return figure(2);
    }

    OptionalLong flops() {
        return figure(3);
    }

    OptionalLong negativeEigenvalues() {
        return figure(4);
    }

    /** The driver gives a negative number for what the peer does not know. */
    private OptionalLong figure(int position) {
        long figure = (long) Double.parseDouble(answer[position]);
        return figure < 0 ? OptionalLong.empty() : OptionalLong.of(figure);
    }

    void describe(Row row) {
        String[] kernelAndVersion = greeting.split(" ", 2);
        row.set(Column.KERNEL, kernelAndVersion[0]).set(Column.PEER_VERSION, kernelAndVersion[1]);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private <T> T step(Supplier<T> exchange) {
        return clock.countAsReported(() -> new Clock.Reported<>(exchange.get(), seconds()));
    }

    private long[] exchange(char command, int count, IntToLongFunction words, int expected) {
        try {
            out.write(command);
            send(count, words);
            out.flush();
            answer = readLine().split(" ", -1);
            if (!answer[0].equals("ok")) {
                throw refusal(String.join(" ", answer).replaceFirst("error ", ""));
            }
            long[] received = new long[expected];
            for (int k = 0; k < expected; k++) {
                received[k] = inNativeOrder(in.readLong());
            }
            return received;
        } catch (IOException e) {
            throw died();
        }
    }

    private void send(int count, IntToLongFunction words) throws IOException {
        for (int k = 0; k < count; k++) {
            out.writeLong(inNativeOrder(words.applyAsLong(k)));
        }
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
            line.append((char) next);
        }
        return line.toString();
    }

    private static long inNativeOrder(long word) {
        return SWAPPED ? Long.reverseBytes(word) : word;
    }

    private static CaseFailure refusal(String cause) {
        return switch (cause) {
            case "singular" -> new CaseFailure(Status.SINGULAR, "the matrix is singular");
            case "indefinite" -> new CaseFailure(Status.INDEFINITE, "the matrix is not positive definite");
            case "memory" -> new CaseFailure(Status.MEMORY, "the peer ran out of memory");
            default -> new CaseFailure(Status.FAILED, "the peer failed: " + cause);
        };
    }

    private static CaseFailure died() {
        return new CaseFailure(Status.CRASHED, "the peer's process ended unexpectedly");
    }
}
