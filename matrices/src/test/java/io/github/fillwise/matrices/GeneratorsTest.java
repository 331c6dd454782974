package io.github.fillwise.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
    @Test
    void gridsHaveTheirStencils() {
        assertThat(Generators.tridiagonal(3).asGeneral()).isEqualTo(TestMatrices.parse("2 -1 0; -1 2 -1; 0 -1 2"));
        assertThat(Generators.grid2d(2).asGeneral())
                .isEqualTo(TestMatrices.parse("4 -1 -1 0; -1 4 0 -1; -1 0 4 -1; 0 -1 -1 4"));
        assertThat(Generators.grid3d(5).graph().edges()).isEqualTo(3 * 5 * 5 * 4);
        assertThat(Generators.arrow(3).asGeneral()).isEqualTo(TestMatrices.parse("3 -1 -1; -1 2 0; -1 0 2"));
    }

    @Test
    void theMeshCouplesThreeUnknownsAtTwentySevenNodes() {
        SparseMatrix mesh = Generators.mesh3d(4, 1).asGeneral();
        assertThat(mesh.rows()).isEqualTo(3 * 64);
        assertThat(mesh.entries()).isEqualTo(9 * 10 * 10 * 10);
    }

    @Test
    void mazurkasMatricesHaveTheirDensityAndFollowTheirSeed() {
        SymmetricMatrix a = Generators.mazurka(20_000, 4, 1);
        assertThat(a.graph().edges()).isCloseTo(20_000 * 2 * 6 / 7, withinPercentage(2));
        assertThat(a).isEqualTo(Generators.mazurka(20_000, 4, 1)).isNotEqualTo(Generators.mazurka(20_000, 4, 2));
    }

    @Test
    void randomMatricesAndPatternsAreStrictlyDominant() {
        for (SparseMatrix a : List.of(
                Generators.mazurka(200, 5, 1).asGeneral(),
                Generators.mesh3d(3, 1).asGeneral(),
                Generators.dominantValues(TestMatrices.random(30, 30, 0.2, 1)))) {
            double[] margin = new double[a.rows()];
            a.forEach((i, j, value) -> margin[i] += i == j ? value : -Math.abs(value));
            assertThat(margin).containsExactly(Vectors.ones(a.rows()), within(1e-12));
        }
    }

    @Test
    void aHugeSizeIsRefusedAtOnce() {
        assertThatThrownBy(() -> Generators.grid3d(2_000_000_000)).isInstanceOf(TooLargeException.class);
    }
}
