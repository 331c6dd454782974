package io.github.fillwise.core.internal;

import io.github.fillwise.core.error.InterruptedWorkException;

/** Lets long serial loops stop when their thread is interrupted. */
public final class Interrupts {
    private Interrupts() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedWorkException();
        }
    }
}
