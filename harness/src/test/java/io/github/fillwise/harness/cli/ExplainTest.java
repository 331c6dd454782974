package io.github.fillwise.harness.cli;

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
    void drawsTheSameAsGraphviz() {
        succeed("explain", matrixFile("ring.mtx", RING), "--out", path("ring.dot"));
        assertThat(folder.resolve("ring.dot"))
                .content()
                .startsWith("graph ")
                .contains("v2 -- v4 [style=dashed", "t1 -- t2");
    }

    @Test
    void saysWhereTheFactorizationStopsAndRefusesALargeMatrix() {
        assertThat(succeed("explain", matrixFile("i.mtx", "1 2; 2 1")).out())
                .contains("stops: the matrix is not positive definite");
        assertThat(failure(1, "explain grid2d:30")).contains("up to 200 rows");
    }
}
