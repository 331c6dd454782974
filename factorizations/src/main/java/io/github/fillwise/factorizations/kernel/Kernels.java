package io.github.fillwise.factorizations.kernel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Hands out the kernel that is fastest now.
 *
 * <p>Until C2 has compiled it, the vector kernel is a hundred times slower than the scalar one. So
 * work starts on the scalar kernel, and once there is enough of it to repay the compiler, a
 * background thread exercises the vector kernel until it is fast. This static
 * state mirrors the JIT's own, and cannot change a result, since the kernels agree in every bit.
 */
public final class Kernels {
    public static final String SCALAR_NAME = "scalar";
    /** The scalar kernel does this much in about the time that compiling takes. */
    private static final long FLOPS_THAT_REPAY_COMPILING = 20_000_000_000L;

    /** What a small job counts for: a process that runs a few is likely to run many. */
    private static final long LEAST_JOB_FLOPS = FLOPS_THAT_REPAY_COMPILING / 8;

    private static final Kernel SCALAR = new ScalarKernel();
    private static final Kernel BEST = select();
    private static final AtomicLong FLOPS_ANNOUNCED = new AtomicLong();
    private static final AtomicBoolean WARMING = new AtomicBoolean();
    private static final CompletableFuture<Kernel> WARM = new CompletableFuture<>();

    private Kernels() {}

    public static Kernel scalar() {
        return SCALAR;
    }

    /** The kernel that a warm JVM ends up with. */
    public static Kernel best() {
        return BEST;
    }

    public static Kernel current() {
        return WARM.getNow(SCALAR);
    }

    /** The name of {@link #best}, marked as cold if a job had to start on another kernel. */
    public static String describe(Kernel startedOn) {
        return BEST.name() + (startedOn == BEST ? "" : "-cold");
    }

    /** Says that a job of this size is about to run. */
    public static void announce(long flops) {
        long counted = Math.min(Math.max(flops, LEAST_JOB_FLOPS), FLOPS_THAT_REPAY_COMPILING);
        if (!WARMING.get() && FLOPS_ANNOUNCED.addAndGet(counted) >= FLOPS_THAT_REPAY_COMPILING) {
            startWarming();
        }
    }

    /** Returns once {@link #current} is {@link #best}. */
    public static void awaitWarm() {
        startWarming();
        WARM.join();
    }

    private static void startWarming() {
        if (WARMING.compareAndSet(false, true)) {
            Thread thread = new Thread(Kernels::warm, "fillwise-kernel-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void warm() {
        try {
            if (BEST != SCALAR) {
                new KernelExercise().repeatUntilCompiled(BEST);
            }
        } finally {
            WARM.complete(BEST);
        }
    }

    private static Kernel select() {
        boolean vectors = !SCALAR_NAME.equals(System.getProperty("fillwise.kernel")) && Platform.compilesVectors();
        return vectors ? VectorKernel.ifSupported().orElse(SCALAR) : SCALAR;
    }
}
