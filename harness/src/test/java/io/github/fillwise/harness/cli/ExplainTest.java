package io.github.fillwise.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainTest extends CommandTest {
    private static final String RING = "4 1 0 1; 1 4 1 0; 0 1 4 1; 1 0 1 4";

    @Test
    void showsStepsTreeAndFronts() {
        assertThat(succeed("explain", matrixFile("ring.mtx", RING)).out())
                .contains("   1      1       2      2  2-4\n", "Fill: 1. Entries of L: 9.", "not chordal")
                .contains("4\n`- 3\n   `- 2\n      `- 1\n")
                .contains("Update matrix\n  2 | -0.25\n  4 | -0.25 -0.25\n");
    }

    @Test
    void listsTheCandidatesByDegree() {
        assertThat(succeed("explain arrow:4 --ordering natural").out()).contains("""
                step  degree  vertices
                   1       1  2 3 4
                           3  [1]
                   2       2  [2] 3 4
                """);
    }

    @Test
    void explainsTheOrderOfTheFrontsOnlyWhereItDiffers() {
        String twoChains = matrixFile("chains.mtx", "4 0 1 0; 0 4 0 1; 1 0 4 0; 0 1 0 4");
        assertThat(succeed("explain --ordering natural", twoChains).out())
                .contains("another order than the pivots: 3 is taken before 2.", "Stack, from the bottom: 1\n")
                .containsSubsequence("of pivot 1", "of pivot 3", "the update of its child 1.", "of pivot 2");
        assertThat(succeed("explain --ordering natural --fronts frontal", twoChains)
                        .out())
                .doesNotContain("another order", "Stack");
        assertThat(succeed("explain", matrixFile("ring.mtx", RING)).out()).doesNotContain("another order");
    }

    @Test
    void drawsTheSameAsGraphviz() {
        succeed("explain", matrixFile("ring.mtx", RING), "--out", path("ring.dot"));
        assertThat(folder.resolve("ring.dot"))
                .content()
                .startsWith("graph ")
                .contains("v2 -- v4 [style=dashed", "t1 -- t2");
    }

    @Test
    void theExtensionChoosesTheFormatAndMayNotBeContradicted() {
        succeed("explain grid2d:2 --out", path("steps.HTML"));
        assertThat(folder.resolve("steps.HTML"))
                .content(UTF_8)
                .startsWith("<!DOCTYPE html>")
                .isEqualTo(succeed("explain grid2d:2 --format html").out());
        assertThat(failure(2, "explain grid2d:2 --out", path("steps.pdf"))).contains(".pdf", ".html");
        assertThat(failure(2, "explain grid2d:2 --format text --out", path("steps.gv")))
                .contains("--format text");
        assertThat(folder).isDirectoryNotContaining("glob:**.{pdf,gv}");
    }

    @Test
    void thePageSaysWhatItLeavesOut() {
        assertThat(succeed("explain arrow:14 --ordering natural --format html").out())
                .contains("too large for its numbers");
        assertThat(succeed("explain --format html", matrixFile("u.mtx", "2 1; 0 2"))
                        .out())
                .contains("The graph of A + Aᵀ", "The factorization stops: ", "\"fronts\":{}");
    }

    @Test
    void saysWhereTheFactorizationStopsAndRefusesALargeMatrix() {
        assertThat(succeed("explain", matrixFile("i.mtx", "1 2; 2 1")).out())
                .contains("stops: the matrix is not positive definite");
        assertThat(failure(1, "explain grid2d:30")).contains("up to 200 rows");
    }
}
