package io.github.fillwise.harness.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sizes a worker's heap by its Slurm job. Unless a cgroup limits the job, the JVM would go by the whole node. */
final class JobMemory {
    private static final double HEAP_SHARE = 0.85;

    /** For the parent JVM, and for what the worker needs besides its heap. */
    private static final long RESERVE_MEGABYTES = 400;

    /** Less than this is no limit: 0 means the whole node, and a node whose memory is not configured has 1. */
    private static final long LEAST_MEGABYTES = 64;

    private JobMemory() {}

    /** As {@code -Xmx} takes it. It is empty outside a job, or if the flags already set the heap. */
    static Optional<String> heap(Map<String, String> environment, List<String> jvmFlags) {
        if (jvmFlags.stream().anyMatch(flag -> flag.matches("-Xmx.*|-XX:MaxHeapSize=.*"))) {
            return Optional.empty();
        }
        long cpus = number(environment, "SLURM_CPUS_ON_NODE")
                .or(() -> number(environment, "SLURM_CPUS_PER_TASK"))
                .orElse(1L);
        return Stream.of(
                        number(environment, "SLURM_MEM_PER_NODE"),
                        number(environment, "SLURM_MEM_PER_CPU").map(each -> each * cpus))
                .flatMap(Optional::stream)
                .filter(megabytes -> megabytes >= LEAST_MEGABYTES)
                .min(Long::compare)
                .map(megabytes -> heapWithin(megabytes) + "m");
    }

    private static long heapWithin(long megabytes) {
        return Math.max(megabytes / 2, Math.min((long) (HEAP_SHARE * megabytes), megabytes - RESERVE_MEGABYTES));
    }

    private static Optional<Long> number(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> value.matches("\\d{1,9}"))
                .map(Long::valueOf);
    }
}
