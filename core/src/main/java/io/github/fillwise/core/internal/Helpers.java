package io.github.fillwise.core.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * The threads that all teams share. There are only as many as the largest team asked for, however many teams there are.
 *
 * <p>A solve is a row of short parallel phases, and waking a thread takes as long as some of them. So a thread without
 * work watches for more for a while before it sleeps.
 */
final class Helpers {
    private static final long WATCH_NANOS = 1_000_000;
    private static final long LIFE_NANOS = 60_000_000_000L;

    private static final Queue<Runnable> WORK = new ConcurrentLinkedQueue<>();
    private static final Queue<Thread> ASLEEP = new ConcurrentLinkedQueue<>();
    private static final AtomicInteger THREADS = new AtomicInteger();
    private static final AtomicInteger WATCHING = new AtomicInteger();

    private Helpers() {}

    /** Offers the same work to so many threads. It may start late or never, so the caller must be able to do without. */
    static void offer(Runnable work, int copies) {
        for (int copy = 0; copy < copies; copy++) {
            WORK.add(work);
        }
        for (int wanted = copies - WATCHING.get(); wanted > 0; wanted--) {
            Thread sleeper = ASLEEP.poll();
            if (sleeper != null) {
                LockSupport.unpark(sleeper);
            } else if (THREADS.getAndUpdate(count -> count < copies ? count + 1 : count) < copies) {
                startThread();
            }
        }
    }

    /** Takes back what no thread has started. */
    static void withdraw(Runnable work) {
        WORK.removeIf(offered -> offered == work);
    }

    private static void startThread() {
        Thread thread = new Thread(Helpers::serve, "fillwise-helper");
        thread.setDaemon(true);
        try {
            thread.start();
        } catch (OutOfMemoryError refusedBySystem) {
            // The caller does the work alone.
            THREADS.decrementAndGet();
        }
    }

    private static void serve() {
        try {
            for (Runnable work = next(); work != null; work = next()) {
                work.run();
            }
        } finally {
            THREADS.decrementAndGet();
        }
    }

    /** Null once the thread has been idle for so long that it should end. */
    private static Runnable next() {
        long start = System.nanoTime();
        Runnable work = watch();
        while (work == null && System.nanoTime() - start < LIFE_NANOS) {
            ASLEEP.add(Thread.currentThread());
            if (WORK.isEmpty()) {
                LockSupport.parkNanos(LIFE_NANOS);
            }
            ASLEEP.remove(Thread.currentThread());
            work = watch();
        }
        return work;
    }

    private static Runnable watch() {
        WATCHING.incrementAndGet();
        for (long start = System.nanoTime(); WORK.isEmpty() && System.nanoTime() - start < WATCH_NANOS; ) {
            Thread.onSpinWait();
        }
        WATCHING.decrementAndGet();
        return WORK.poll();
    }
}
