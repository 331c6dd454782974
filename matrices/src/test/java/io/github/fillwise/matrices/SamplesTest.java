package io.github.fillwise.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Public files from other projects, against a table of how each must read. */
@EnabledIfEnvironmentVariable(named = "FILLWISE_SAMPLES", matches = ".+")
class SamplesTest {
    static Stream<String> expectations() throws IOException {
        return Files.readAllLines(Path.of(System.getenv("FILLWISE_SAMPLES"), "expected.tsv")).stream()
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("expectations")
    void readsAsExpected(String line) {
        String[] expected = line.split("\t", -1);
        Path file = Path.of(System.getenv("FILLWISE_SAMPLES"), expected[0]);
        if (expected[1].startsWith("refuse: ")) {
            assertThatThrownBy(() -> MatrixFiles.read(file))
                    .isInstanceOf(FileException.class)
                    .hasMessageContaining(expected[1].substring("refuse: ".length()));
            if (expected[1].equals("refuse: complex")) {
                assertThat(MatrixFiles.load(file, ReadOptions.none()).isComplex())
                        .isTrue();
            }
            return;
        }
        SparseMatrix a = MatrixFiles.read(file);
        assertThat(a.rows() + " " + a.columns() + " " + a.nonzeros())
                .as(expected[0])
                .isEqualTo(String.join(" ", List.of(expected).subList(2, 5)));
        assertThat(IntStream.range(0, (int) a.entries())
                        .mapToDouble(p -> Math.abs(a.valueAt(p)))
                        .sum())
                .isCloseTo(Double.parseDouble(expected[5]), withinPercentage(1e-8));
    }
}
