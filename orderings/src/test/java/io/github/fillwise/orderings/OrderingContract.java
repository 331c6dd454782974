package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What every ordering must do. Each ordering's test extends this and names the ordering. */
abstract class OrderingContract {
    abstract Ordering ordering();

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(70);
    }

    /** {@link Permutation} itself refuses an index that is missing or repeated. */
    @Property(seed = "1")
    void ordersEveryVertexAndAlwaysInTheSameWay(@ForAll("graphs") Graph graph) {
        Permutation order = ordering().order(graph);
        assertThat(order.size()).isEqualTo(graph.size());
        assertThat(ordering().order(graph)).isEqualTo(order);
    }

    @Example
    void ordersDegenerateGraphs() {
        for (Graph graph : List.of(
                TestGraphs.clique(0),
                TestGraphs.clique(1),
                TestGraphs.clique(2),
                TestGraphs.clique(3),
                TestGraphs.clique(150),
                TestGraphs.star(300),
                Graph.ofEdges(500),
                TestGraphs.random(600, 0.8, 1))) {
            assertThat(ordering().order(graph).size()).isEqualTo(graph.size());
        }
    }
}
