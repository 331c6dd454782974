package io.github.fillwise.factorizations.multifrontal.kernel;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import com.sun.management.ThreadMXBean;
import io.github.fillwise.core.internal.IntArrays;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Runs a kernel on dummy data until C2 has compiled it. Every branch is taken, and a narrow tile
 * ends where its array does, because compiled code that meets either for the first time is thrown away.
 */
final class KernelExercise {
    /** Which operations are exercised. */
    enum Repertoire {
        CHOLESKY,
        ALL
    }

    /** A JVM that has not managed by then is too busy for the wait to matter. */
    private static final long PATIENCE_NANOS = 10_000_000_000L;

    /** Rarely, an operation goes on allocating after the compiler has finished. Waiting does not help then. */
    private static final long IDLE_COMPILER_NANOS = 1_000_000_000L;

    /** Enough calls and loop turns for the JIT to queue a method for C2. */
    private static final int ROUNDS_TO_GET_HOT = 800;

    private static final int ROUNDS_TO_STAY_HOT = 25;

    /** On data this small, compiled vector code may be a little slower than scalar code. Other vector code is far slower. */
    private static final int SLOWDOWN_WHEN_COMPILED = 3;

    /** Uncompiled vector code fills the heap, so it runs seldom. The JIT drops what has not run for 50 ms from its queue. */
    private static final long PAUSE_NANOS = 20_000_000;

    private static final int MAX_DEPTH = 2 * STRIP;

    private final double[] a = new double[STRIP * MAX_DEPTH];
    private final double[] c = new double[STRIP * MAX_DEPTH];
    private final int[] columns = IntArrays.identity(MAX_DEPTH);
    private final boolean managed = Platform.hasManagement();
    private final long startedAt = System.nanoTime();
    private long compilerMillis = -1;
    private long compilerSeenBusyAt;

    void repeatUntilCompiled(Kernel kernel, Repertoire repertoire) {
        List<IntConsumer> exercised = operationsOf(kernel, repertoire);
        List<IntConsumer> scalar = operationsOf(Kernels.scalar(), repertoire);
        IntPredicate isCompiled = managed
                ? k -> allocatesNothing(exercised.get(k))
                : k -> leastNanos(exercised.get(k)) < SLOWDOWN_WHEN_COMPILED * leastNanos(scalar.get(k));
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, exercised.size()).boxed().toList());
        int rounds = ROUNDS_TO_GET_HOT;
        do {
            for (int k : waiting) {
                repeat(exercised.get(k), rounds);
                if (!managed) {
                    repeat(scalar.get(k), rounds);
                }
            }
            waiting.removeIf(isCompiled::test);
            rounds = ROUNDS_TO_STAY_HOT;
            // Sleeping leaves the core to the compiler.
            LockSupport.parkNanos(PAUSE_NANOS);
        } while (!waiting.isEmpty() && System.nanoTime() - startedAt < PATIENCE_NANOS && isCompilerAtWork());
    }

    private List<IntConsumer> operationsOf(Kernel kernel, Repertoire repertoire) {
        List<IntConsumer> operations = new ArrayList<>(choleskyOperationsOf(kernel));
        if (repertoire == Repertoire.ALL) {
            operations.addAll(otherOperationsOf(kernel));
        }
        return operations;
    }

    private List<IntConsumer> choleskyOperationsOf(Kernel kernel) {
        return List.of(
                size -> kernel.subtractProducts(a, 0, 0, a, 0, size, c, 0, TILE),
                size -> kernel.subtractProduct(a, 0, a, 0, size, c, 0),
                size -> kernel.solveTile(a, a.length - (STRIP + 1) * size + STRIP, size, c, c.length - STRIP * size, 0),
                size -> kernel.addRows(a, 0, c, 0, size / 3 * 2, size, columns, 0, 1 + size * size % 11),
                size -> kernel.addSplitRows(a, 0, 1, c, 0, size / 3 * 2, size, size, columns, 0, 1 + size * size % 11),
                size -> kernel.subtractStripTimes(a, 0, size, c, 0, TILE),
                size -> kernel.accumulateRowProducts(a, 0, size, a, 0, c));
    }

    private List<IntConsumer> otherOperationsOf(Kernel kernel) {
        return List.of(
                size -> kernel.divideColumns(c, c.length - STRIP * size, size, a, columns, a, a.length - STRIP * size),
                size -> kernel.sumOfSquares(c, c.length - STRIP * size, size),
                size -> kernel.addTilesTimes(a, a, size, c, 0, c.length - STRIP * size),
                size -> kernel.addTileTimes(a, TILE, a, size, c, c.length - STRIP * size),
                size -> kernel.productsWithRow(a, 0, size * (size - 1) / 4, size - 1, c),
                size -> kernel.addMultiplesOfRow(c, c.length - STRIP * size, size, size - 1, a));
    }

    private boolean isCompilerAtWork() {
        if (!managed) {
            return true;
        }
        long now = System.nanoTime();
        long millis = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
        if (millis != compilerMillis) {
            compilerMillis = millis;
            compilerSeenBusyAt = now;
        }
        return now - compilerSeenBusyAt < IDLE_COMPILER_NANOS;
    }

    /** Only C2 keeps vectors out of the heap, so code that allocates nothing has been through it. */
    private static boolean allocatesNothing(IntConsumer operation) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        runEverySize(operation);
        return threads.getCurrentThreadAllocatedBytes() - before < TILE;
    }

    /** A JVM that does not count allocations leaves only the clock to go by. */
    private static long leastNanos(IntConsumer operation) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS_TO_STAY_HOT; round++) {
            long start = System.nanoTime();
            runEverySize(operation);
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }

    private static void repeat(IntConsumer operation, int rounds) {
        for (int round = 0; round < rounds; round++) {
            runEverySize(operation);
        }
    }

    private static void runEverySize(IntConsumer operation) {
        for (int size = 1; size <= STRIP; size++) {
            operation.accept(size);
        }
    }
}
