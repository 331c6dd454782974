package io.github.fillwise.orderings;

import static io.github.fillwise.orderings.NaiveProfileOrderings.GIBBS_TRIES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Each profile ordering gives just the order that its definition gives. */
class ProfileOrderingsTest {
    /** In trees and grids every search finds the same ends, so half are graphs with many short cycles. */
    @Provide
    Arbitrary<Graph> graphs() {
        return Arbitraries.oneOf(TestGraphs.any(40), Arbitraries.longs().map(seed -> TestGraphs.random(30, 4, seed)));
    }

    private static List<Integer> orderOf(Ordering ordering, Graph graph) {
        return IntStream.of(ordering.order(graph).toArray()).boxed().toList();
    }

    @Property(seed = "1")
    void cuthillMcKeeGoesBreadthFirstFromTheStartThatItNames(@ForAll("graphs") Graph graph) {
        NaiveProfileOrderings naive = new NaiveProfileOrderings(graph);
        assertThat(orderOf(Orderings.cuthillMcKee(Start.MIN_DEGREE), graph))
                .isEqualTo(naive.eachComponent(naive::cuthillMcKee));
        assertThat(orderOf(Orderings.cuthillMcKee(Start.GEORGE_LIU), graph))
                .isEqualTo(naive.eachComponent(v -> naive.cuthillMcKee(naive.peripheral(v, 1))));
        assertThat(orderOf(Orderings.cuthillMcKee(Start.GIBBS), graph))
                .isEqualTo(naive.eachComponent(v -> naive.cuthillMcKee(naive.peripheral(v, GIBBS_TRIES))));
        assertThat(Orderings.reverseCuthillMcKee().order(graph))
                .isEqualTo(Orderings.cuthillMcKee(Start.GIBBS).order(graph).reversed());
    }

    @Property(seed = "2")
    void gibbsPooleStockmeyerTakesTheNarrowerSideAtEachChoice(@ForAll("graphs") Graph graph) {
        NaiveProfileOrderings naive = new NaiveProfileOrderings(graph);
        assertThat(orderOf(Orderings.gibbsPooleStockmeyer(), graph))
                .isEqualTo(naive.eachComponent(v -> naive.gibbsPooleStockmeyer(naive.peripheral(v, GIBBS_TRIES))));
    }

    @Property(seed = "3", tries = 50)
    void sloanWeighsTheGrowthOfTheFrontAgainstTheDistanceToTheGoal(@ForAll("graphs") Graph graph) {
        NaiveProfileOrderings naive = new NaiveProfileOrderings(graph);
        assertThat(orderOf(Orderings.sloan(), graph))
                .isEqualTo(naive.eachComponent(v -> naive.sloan(naive.peripheral(v, GIBBS_TRIES))));
    }
}
