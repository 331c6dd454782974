package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.qr.householder.Forecast;
import io.github.fillwise.orderings.AdaptiveOrdering;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final SymmetricMatrix FULL = TestMatrices.definite(TestGraphs.clique(24), 1);

    private static AdaptiveOrdering claiming(Outline outline) {
        return new AdaptiveOrdering() {
            @Override
            public Choice choose(Graph graph) {
                return new Choice("natural", Permutation.identity(graph.size()));
            }

            @Override
            public Forecast forecast(Graph graph) {
                return new Forecast(choose(graph), (double) outline.flops(), Optional.of(outline));
            }
        };
    }

    @Test
    void anOutlineThatDoesNotFitIsRefusedAndNeverFactored() {
        List.of(
                        new Outline(new int[] {12, 12}, new int[] {0, 0}, new int[] {-1, -1}),
                        new Outline(new int[] {20}, new int[] {0}, new int[] {-1}),
                        new Outline(new int[] {24}, new int[] {5}, new int[] {-1}))
                .forEach(wrong -> assertThatThrownBy(() -> Cholesky.supernodal()
                                .withOrdering(claiming(wrong))
                                .factorize(FULL))
                        .isInstanceOf(RuntimeException.class));
    }

    @Property(seed = "1", tries = 6)
    void aFactorPlannedFromTheOutlineSolvesAndIsTheSameOnAnyThreads(@ForAll @IntRange(min = 46, max = 80) int side) {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.grid(side, side + 3, 1), side);
        double[] b = new SplittableRandom(side).doubles(a.size()).toArray();
        double[] x = Cholesky.supernodal().withThreads(1).factorize(a).solve(b);
        CholeskyAnalysis analysis = Cholesky.supernodal().analyze(a);
        Statistics reported = analysis.statistics();
        Statistics recounted = Statistics.ofOrder(a.graph(), analysis.symbolic());
        recounted.keys().forEach(key -> assertThat((Object) reported.get(key)).isEqualTo(recounted.get(key)));
        assertThat(a.backwardError(x, b)).isLessThan(1e-15);
        assertThat(Cholesky.supernodal().withThreads(3).factorize(a).solve(b)).isEqualTo(x);
    }
}
