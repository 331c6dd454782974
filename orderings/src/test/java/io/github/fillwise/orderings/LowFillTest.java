package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tuned orderings on graphs that are large enough to be dissected. */
@Tag("scaling")
class LowFillTest {
    private static long flops(Graph graph, Ordering ordering) {
        return SymbolicFactor.of(graph, ordering.order(graph)).flops();
    }

    static Stream<Graph> graphs() {
        return Stream.of(
                TestGraphs.relabel(TestGraphs.grid(70, 70, 1), TestGraphs.permutation(4900, 1)),
                TestGraphs.withTwins(TestGraphs.grid(12, 12, 12), 1),
                TestGraphs.random(3000, 1.2, 2),
                TestGraphs.random(1500, 8, 3),
                TestGraphs.powerLaw(6000, 2, 4));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void threadsDoNotChangeTheResult(Graph graph) {
        assertThat(Orderings.nestedDissection(4).order(graph))
                .isEqualTo(Orderings.nestedDissection(1).order(graph));
        assertThat(Orderings.auto(3).order(graph)).isEqualTo(Orderings.auto(1).order(graph));
        assertThat(Orderings.best(3).order(graph)).isEqualTo(Orderings.best(1).order(graph));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void bestIsNeverWorseThanItsCandidates(Graph graph) {
        assertThat(Stream.of(Orderings.amd(), Orderings.amf(), Orderings.nestedDissection())
                        .map(other -> flops(graph, other))
                        .min(Long::compare)
                        .orElseThrow())
                .isGreaterThanOrEqualTo(flops(graph, Orderings.best()));
    }

    @Test
    void dissectionMeetsGeorgesBoundOnAGrid() {
        int side = 127;
        assertThat(flops(TestGraphs.grid(side, side, 1), Orderings.nestedDissection()))
                .isLessThan(2 * 829L * side * side * side / 84);
    }

    @Test
    void autoDissectsOnlyWhereTheWorkRepaysIt() {
        Graph cube = TestGraphs.grid(24, 24, 24);
        assertThat(Orderings.auto().choose(cube).name()).isEqualTo("nd");
        assertThat(flops(cube, Orderings.auto())).isLessThan(flops(cube, Orderings.amd()) / 2);
        assertThat(Orderings.auto().choose(TestGraphs.grid(80, 80, 1)).name()).isEqualTo("amf");
    }

    @Test
    void autoKeepsTheOrderOfAFullBandOnly() {
        assertThat(Orderings.auto().choose(TestGraphs.path(5000)).name()).isEqualTo("natural");
        assertThat(Orderings.auto().choose(TestGraphs.grid(5, 1000, 1)).name()).isEqualTo("amf");
        Graph star = TestGraphs.star(5000);
        assertThat(SymbolicFactor.of(star, Orderings.auto().order(star)).nonzeros())
                .isEqualTo(9999);
    }

    @Test
    void hugeStarsPathsAndTreesGetNoFill() {
        for (Graph tree : List.of(TestGraphs.star(300_000), TestGraphs.path(300_000), TestGraphs.tree(300_000, 1))) {
            for (Ordering ordering : List.of(Orderings.amd(), Orderings.amf(), Orderings.nestedDissection())) {
                assertThat(SymbolicFactor.of(tree, ordering.order(tree)).nonzeros())
                        .isEqualTo(599_999);
            }
        }
    }
}
