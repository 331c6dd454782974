package io.github.fillwise.core.internal;

import java.util.function.Supplier;

/** A value that is computed once, by the first thread that needs it. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> compute;
    private T value;

    public Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    public synchronized boolean isComputed() {
        return value != null;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = compute.get();
        }
        return value;
    }
}
