package io.github.fillwise.factorizations.ldlt;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.factorizations.multifrontal.tree.AssemblyTree;
import io.github.fillwise.orderings.Orderings;
import org.junit.jupiter.api.Test;

class PairingTest {
    /** Two rows without a diagonal are no pivot in separate fronts, so the first would always be delayed. */
    @Test
    void twoWeakPartnersShareAFront() {
        SymmetricMatrix grid = TestMatrices.definite(TestGraphs.grid(14, 14, 6), 1);
        MatrixBuilder lower = new MatrixBuilder(grid.size(), grid.size());
        grid.lowerTriangle().forEach((i, j, value) -> lower.add(i, j, i == j ? 0 : value));
        SymmetricMatrix a = SymmetricMatrix.ofLowerTriangle(lower.build());
        int[] partner = Pairing.of(a).partner();
        AssemblyTree tree = LdltPlan.of(
                        a, Orderings.amd(), new LdltPlan.Settings(Pivoting.USUAL, Threads.ONE, Kernels::scalar))
                .planned
                .plan()
                .tree;

        for (int i = 0; i < partner.length; i++) {
            assertThat(partner[i]).isNotEqualTo(i);
            assertThat(tree.supernodeOf[tree.permutation.positionOf(i)])
                    .isEqualTo(tree.supernodeOf[tree.permutation.positionOf(partner[i])]);
        }
    }
}
