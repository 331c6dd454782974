package io.github.fillwise.factorizations.multifrontal.kernel;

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

    /** Analysing a triangle of this size takes as long as compiling, and its factor is seldom cheap. */
    private static final long ENTRIES_THAT_HIDE_COMPILING = 500_000;

    private static final AtomicLong FLOPS_ANNOUNCED = new AtomicLong();
    private static final WarmUp FOR_CHOLESKY = new WarmUp(KernelExercise.Repertoire.CHOLESKY);
    private static final WarmUp FOR_ALL = new WarmUp(KernelExercise.Repertoire.ALL);

    private Kernels() {}

    public static Kernel scalar() {
        return Choice.SCALAR;
    }

    /** The kernel that a warm JVM ends up with. */
    public static Kernel best() {
        return Choice.BEST;
    }

    public static Kernel current() {
        return FOR_ALL.kernel();
    }

    /** As {@link #current}, for the operations that Cholesky needs. They are compiled sooner than all. */
    public static Kernel currentForCholesky() {
        return FOR_CHOLESKY.kernel();
    }

    /** The name of {@link #best}, marked as cold if a job had to start on another kernel. */
    public static String describe(Kernel startedOn) {
        return Choice.BEST.name() + (startedOn == Choice.BEST ? "" : "-cold");
    }

    /** Says that a job of this size is about to run. */
    public static void announce(long flops) {
        if (!repaysCompiling()) {
            FLOPS_ANNOUNCED.addAndGet(Math.min(Math.max(flops, LEAST_JOB_FLOPS), FLOPS_THAT_REPAY_COMPILING));
        }
    }

    /** Says that a lower triangle with this many entries is about to be analysed for Cholesky. */
    public static void anticipateCholesky(long entries) {
        if (entries >= ENTRIES_THAT_HIDE_COMPILING) {
            FOR_CHOLESKY.start();
        }
    }

    /** Returns once the current kernel is {@link #best} for every family. */
    public static void awaitWarm() {
        FOR_ALL.start();
        FOR_ALL.warm.join();
    }

    private static boolean repaysCompiling() {
        return FLOPS_ANNOUNCED.get() >= FLOPS_THAT_REPAY_COMPILING;
    }

    /** Choosing asks the JVM and loads the vector module, which a caller that only anticipates should not wait for. */
    private static final class Choice {
        static final Kernel SCALAR = new ScalarKernel();
        static final Kernel BEST = select();

        private static Kernel select() {
            boolean vectors = !SCALAR_NAME.equals(System.getProperty("fillwise.kernel")) && Platform.compilesVectors();
            return vectors ? VectorKernel.ifSupported().orElse(SCALAR) : SCALAR;
        }
    }

    /** The compiling of one repertoire, which starts when its kernel is asked for and there is enough work. */
    private static final class WarmUp {
        private final KernelExercise.Repertoire repertoire;
        private final AtomicBoolean started = new AtomicBoolean();
        private final CompletableFuture<Kernel> warm = new CompletableFuture<>();

        WarmUp(KernelExercise.Repertoire repertoire) {
            this.repertoire = repertoire;
        }

        Kernel kernel() {
            if (!started.get() && !warm.isDone() && repaysCompiling()) {
                start();
            }
            return warm.getNow(Choice.SCALAR);
        }

        void start() {
            if (started.compareAndSet(false, true)) {
                Thread thread = new Thread(this::run, "fillwise-kernel-warm-up");
                thread.setDaemon(true);
                thread.start();
            }
        }

        private void run() {
            try {
                if (Choice.BEST != Choice.SCALAR) {
                    new KernelExercise().repeatUntilCompiled(Choice.BEST, repertoire);
                }
            } finally {
                // Every repertoire includes Cholesky's.
                FOR_CHOLESKY.warm.complete(Choice.BEST);
                warm.complete(Choice.BEST);
            }
        }
    }
}
