package io.github.fillwise.harness.cli;

import io.github.fillwise.core.error.InterruptedWorkException;
import java.util.concurrent.Semaphore;

/** Ends a sweep cleanly when the JVM is told to stop, as by Ctrl-C: no row is written after the last words. */
final class Interruption implements AutoCloseable {
    private static final long GRACE_MILLIS = 300;

    private final Thread hook;

    /** The hook takes it for good, so that the sweep waits at its next step until the JVM halts. */
    private final Semaphore turn = new Semaphore(1, true);

    Interruption(Runnable lastWords) {
        hook = new Thread(
                () -> {
                    turn.acquireUninterruptibly();
                    lastWords.run();
                },
                "fillwise-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Does a step wholly before the last words, or never. */
    void unlessStopped(Runnable step) {
        turn.acquireUninterruptibly();
        try {
            step.run();
        } finally {
            turn.release();
        }
    }

    /**
     * A terminal signals the worker and its scripts too, and their end may be seen before this JVM hears of it. This
     * gives the signal time to arrive, so that a case which it ended is not taken for a failure.
     */
    void awaitLateSignal() {
        try {
            Thread.sleep(GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedWorkException();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has the last word.
        }
    }
}
