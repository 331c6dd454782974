package io.github.fillwise.harness.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobSettingsTest {
    private static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "10000, '', 4, 8500m",
        "'', 2500, 4, 8500m",
        "'', 1000, '', 600m",
        "500, '', 1, 250m",
        "64000, 2500, 4, 8500m",
        "0, '', 4,",
        "lots, '', 4,",
        "'', '', '',"
    })
    void theHeapLeavesRoomWithinTheJob(String perNode, String perCpu, String cpus, String heap) {
        Map<String, String> job =
                Map.of("SLURM_MEM_PER_NODE", perNode, "SLURM_MEM_PER_CPU", perCpu, "SLURM_CPUS_ON_NODE", cpus);
        assertThat(JobMemory.heap(job, List.of("-XX:MaxRAMPercentage=85")).orElse(null))
                .isEqualTo(heap);
        assertThat(JobMemory.heap(job, List.of("-Xmx1g"))).isEmpty();
    }

    @Test
    void theMergeKeepsOnlyWhoseItIsAndWhereItRuns() {
        SbatchSettings merge = new SbatchSettings(
                        words("--exclusive -p main -c 64 --mem 1T --acc=lab -Jmine --exclude=n1 --qos low -t8:00:00"),
                        Map.of("SBATCH_GRES", "gpu:1", "SBATCH_JOB_NAME", "mine", "SLURM_CONF", "here"))
                .forMerge();
        assertThat(merge.options()).isEqualTo(words("--time=10 -p main --acc=lab -Jmine --qos low"));
        assertThat(merge.environment()).containsOnlyKeys("SBATCH_JOB_NAME", "SLURM_CONF");
    }

    @ParameterizedTest
    @CsvSource({
        "-Xmx1g -cp a.jar --limit-modules java.base Main -x, -Xmx1g --limit-modules java.base",
        "@flags -Da=b -jar fillwise.jar --help, @flags -Da=b"
    })
    void aJvmsFlagsEndAtItsProgram(String arguments, String flags) {
        assertThat(Jvm.flagsAmong(words(arguments))).isEqualTo(words(flags));
    }
}
