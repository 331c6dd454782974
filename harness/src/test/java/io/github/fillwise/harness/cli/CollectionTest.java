package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Published values and accuracy on real matrices. */
@EnabledIfEnvironmentVariable(named = "FILLWISE_MIRROR", matches = ".+")
class CollectionTest extends CommandTest {
    /** The matrices of some classes in a mirror that lists its contents. */
    static Stream<String> matrices(String classes) throws IOException {
        Path contents = Path.of(System.getenv("FILLWISE_MIRROR"), "contents.tsv");
        assumeTrue(Files.exists(contents));
        return Files.readAllLines(contents).stream()
                .map(line -> line.split("\t", -1))
                .filter(fields -> fields[0].startsWith("MM/") && fields[1].matches(classes))
                .map(fields -> fields[0].replaceAll("^MM/|\\.tar\\.gz$", ""));
    }

    static Stream<String> definite() throws IOException {
        return matrices("spd");
    }

    @ParameterizedTest
    @MethodSource("definite")
    void supernodalSolvesEveryDefiniteMatrix(String name) {
        assertThat(number(json("solve --method supernodal", name), "backward_error"))
                .isLessThanOrEqualTo(1e-14);
    }

    @Test
    void fillMatchesThePublishedCounts() {
        assertThat(number(json("order HB/1138_bus --ordering natural"), "nnz_l"))
                .isEqualTo(38_312);
        assertThat(number(json("order 1138_bus --ordering amd"), "nnz_l")).isLessThanOrEqualTo(3_330);
        assertThat(number(json("order HB/1138_bus --ordering md-rewrite"), "nnz_l"))
                .isEqualTo(3_256);
        assertThat(number(json("order Hamm/add20 --ordering md-rewrite --drop-zeros"), "nnz_l"))
                .isEqualTo(9_850);
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThat(failure(1, "info HB/1138bus")).contains("did you mean HB/1138_bus?");
    }
}
