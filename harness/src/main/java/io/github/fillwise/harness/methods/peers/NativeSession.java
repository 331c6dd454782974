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
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** One running driver with one matrix. Each step counts for the time that the driver reports. */
final class NativeSession implements AutoCloseable {
    private static final boolean SWAPPED = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private final Clock clock;
    private final int size;
    private final Process process;
    private final DataOutputStream out;
    private final DataInputStream in;
    private String greeting = "";
    private String[] answer = {};

    /** Starts the driver and sends it the matrix, which counts for no time. */
    static NativeSession start(NativeDriver driver, String solver, String ordering, SparseMatrix matrix, int threads) {
        return driver.clock()
                .countAsReported(
                        () -> new Clock.Reported<>(new NativeSession(driver, solver, ordering, matrix, threads), 0));
    }

    private NativeSession(NativeDriver driver, String solver, String ordering, SparseMatrix matrix, int threads) {
        clock = driver.clock();
        size = matrix.rows();
        ProcessBuilder builder = new ProcessBuilder(driver.program().get().toString(), solver, ordering)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A pinned core type would hold OpenBLAS to a narrower kernel than the processor has.
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
        environment.put("OPENBLAS_NUM_THREADS", "" + threads);
        Optional.ofNullable(environment.get("FILLWISE_BLAS_CORE"))
                .ifPresent(core -> environment.put("OPENBLAS_CORETYPE", core));
        try {
            process = builder.start();
            out = new DataOutputStream(process.getOutputStream());
            in = new DataInputStream(process.getInputStream());
            greeting = readLine();
            if (greeting.startsWith("Prescott")) {
                close();
                throw new CaseFailure(
                        Status.UNAVAILABLE,
                        "OpenBLAS does not know this processor and chose its slowest kernel; name one in FILLWISE_BLAS_CORE");
            }
            send(1, k -> size);
            send(size + 1, j -> j == 0 ? 0 : matrix.end(j - 1));
            send((int) matrix.entries(), matrix::rowAt);
            send((int) matrix.entries(), p -> Double.doubleToRawLongBits(matrix.valueAt(p)));
        } catch (IOException e) {
            throw died();
        }
    }

    void analyze(Optional<Permutation> given) {
        step(() -> exchange(
                'a', given.isPresent() ? size : 0, k -> given.orElseThrow().get(k), 0));
    }

    void factor() {
        step(() -> exchange('f', 0, k -> 0, 0));
    }

    double[] solve(double[] b) {
        return step(() -> LongStream.of(exchange('s', size, i -> Double.doubleToRawLongBits(b[i]), size))
                .mapToDouble(Double::longBitsToDouble)
                .toArray());
    }

    Permutation permutation() {
        return Permutation.of(LongStream.of(exchange('p', 0, k -> 0, size))
                .mapToInt(Math::toIntExact)
                .toArray());
    }

    /** What the driver reported for the last step. */
    double seconds() {
        return Double.parseDouble(answer[1]);
    }

    long entries() {
        return Long.parseLong(answer[2]);
    }

    long flops() {
        return (long) Double.parseDouble(answer[3]);
    }

    void describe(Row row) {
        String[] coreAndVersion = greeting.split(" ", 2);
        row.set(Column.KERNEL, "openblas-" + coreAndVersion[0]).set(Column.PEER_VERSION, coreAndVersion[1]);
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
            answer = readLine().split(" ", 4);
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
