package io.github.fillwise.harness.run;

import java.lang.management.ManagementFactory;
import java.util.Optional;

/** How often a piece of work is run, and which of the runs count. */
public sealed interface Timing {
    /** Runs {@code work}, and calls {@code restart} when the runs so far are not to count. */
    void run(Runnable work, Runnable restart);

    /** This many runs, all of which count. */
    record Exactly(int repeats) implements Timing {
        @Override
        public void run(Runnable work, Runnable restart) {
            for (int repeat = 0; repeat < repeats; repeat++) {
                work.run();
            }
        }
    }

    /** Warms up until the JIT compiler falls idle or {@code patience} seconds have passed, then measures. */
    record Settled(double patience) implements Timing {
        private static final double WINDOW_SECONDS = 0.1;

        /** The compiler is idle when it is busy for less than this share of a window. */
        private static final double IDLE_SHARE = 0.03;

        /** A run that takes this many times the patience has warmed itself up. */
        private static final int LONG_RUN = 3;

        private static final int LEAST_RUNS = 3;
        private static final int MOST_RUNS = 200;

        @Override
        public void run(Runnable work, Runnable restart) {
            long start = System.nanoTime();
            work.run();
            if (secondsSince(start) > LONG_RUN * patience) {
                return;
            }
            while (secondsSince(start) < patience && compilesDuringWindow(work)) {}
            restart.run();
            long measuring = System.nanoTime();
            for (int runs = 0;
                    runs < LEAST_RUNS || (runs < MOST_RUNS && secondsSince(measuring) < WINDOW_SECONDS);
                    runs++) {
                work.run();
            }
        }

        private static boolean compilesDuringWindow(Runnable work) {
            if (!Machine.hasManagement()) {
                // Nothing tells when the compiler is done, so it gets all the patience.
                work.run();
                return true;
            }
            long start = System.nanoTime();
            double before = compilerSeconds();
            do {
                work.run();
            } while (secondsSince(start) < WINDOW_SECONDS);
            return compilerSeconds() - before > IDLE_SHARE * secondsSince(start);
        }

        private static double compilerSeconds() {
            return Optional.ofNullable(ManagementFactory.getCompilationMXBean())
                    .map(jit -> jit.getTotalCompilationTime() / 1e3)
                    .orElse(0.0);
        }

        private static double secondsSince(long start) {
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
