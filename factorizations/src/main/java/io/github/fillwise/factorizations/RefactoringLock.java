package io.github.fillwise.factorizations;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A factor that many threads may read while none is overwriting it, and nobody after that has failed. */
final class RefactoringLock<T> {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private T value;
    private boolean whole = true;

    RefactoringLock(T value) {
        this.value = value;
    }

    <R> R read(Function<T, R> reader) {
        lock.readLock().lock();
        try {
            requireWhole();
            return reader.apply(value);
        } finally {
            lock.readLock().unlock();
        }
    }

    private void requireWhole() {
        if (!whole) {
            throw new IllegalStateException("the last refactoring failed, so this factor holds nothing usable");
        }
    }

    /** For a {@code writer} that needs the old value, and leaves it as it was if it throws. */
    void amend(UnaryOperator<T> writer) {
        lock.writeLock().lock();
        try {
            requireWhole();
            value = writer.apply(value);
        } finally {
            lock.writeLock().unlock();
        }
    }

    /** {@code writer} may overwrite the old value's arrays. */
    void replace(UnaryOperator<T> writer) {
        lock.writeLock().lock();
        try {
            whole = false;
            value = writer.apply(value);
            whole = true;
        } finally {
            lock.writeLock().unlock();
        }
    }
}
