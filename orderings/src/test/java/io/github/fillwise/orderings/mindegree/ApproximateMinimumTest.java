package io.github.fillwise.orderings.mindegree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.orderings.support.CostedOrder;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ApproximateMinimumTest {
    private static double countedFlops(Graph graph, int[] first, int size) {
        int[] order = IntStream.concat(IntStream.of(first), IntStream.range(first.length, size))
                .toArray();
        SymbolicFactor factor = SymbolicFactor.of(graph, Permutation.of(order));
        return IntStream.range(0, first.length)
                .mapToDouble(j -> Math.pow(factor.columnCount(j), 2))
                .sum();
    }

    private static WeightedGraph withHalo(Graph graph, int interior) {
        WeightedGraph whole = WeightedGraph.of(graph);
        return new WeightedGraph(whole.size, interior, whole.starts, whole.neighbors, whole.weights);
    }

    @Property(seed = "1")
    void aHaloIsCountedButNotOrdered(@ForAll @IntRange(max = 60) int interior, @ForAll long seed, @ForAll Score score) {
        Graph graph = TestGraphs.random(60, 4, seed);
        CostedOrder order = ApproximateMinimum.order(withHalo(graph, interior), score);
        assertThat(order.vertices()).containsExactlyInAnyOrder(IntArrays.identity(interior));
        assertThat(order.flops()).isCloseTo(countedFlops(graph, order.vertices(), 60), within(1e-6));
    }

    /** Exact flops mean that every element was right, though the hubs' lists were stale. */
    @Property(seed = "2", tries = 20)
    void hubsWhoseUpdatesAreDeferredLoseNothing(@ForAll long seed, @ForAll Score score) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> edges = new ArrayList<>();
        for (int v = 20; v < 3000; v++) {
            edges.add(new int[] {v, random.nextInt(10)});
            edges.add(new int[] {v, v % 3 == 0 ? random.nextInt(20) : random.nextInt(Math.max(20, v - 5), v + 1)});
        }
        Graph graph = TestGraphs.of(3000, edges);
        CostedOrder order = ApproximateMinimum.order(WeightedGraph.of(graph), score);
        assertThat(order.flops()).isCloseTo(countedFlops(graph, order.vertices(), 3000), within(1e-3));
    }

    /** The count takes dense rows as full, so it is exact if they are. */
    @Property(seed = "3", tries = 10)
    void fullRowsGoLastAndAreCountedInEveryColumn(@ForAll long seed, @ForAll Score score) {
        List<int[]> edges = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(seed);
        for (int v = 0; v < 200; v++) {
            edges.addAll(List.of(new int[] {v, random.nextInt(200)}, new int[] {v, 0}, new int[] {v, 1}));
        }
        Graph graph = TestGraphs.of(200, edges);
        CostedOrder order = ApproximateMinimum.order(withHalo(graph, 190), score);
        assertThat(order.vertices()).endsWith(0, 1);
        assertThat(ApproximateMinimum.order(withHalo(graph, 1), score).vertices())
                .containsExactly(0);
        assertThat(order.flops()).isCloseTo(countedFlops(graph, order.vertices(), 200), within(1e-6));
    }

    /** The count is above the true one only because the core was taken as a clique. */
    @Example
    void theCoreOfALargeSocialGraphIsTakenAsDense() {
        Graph graph = TestGraphs.powerLaw(20_000, 5, 1);
        CostedOrder order = ApproximateMinimum.order(WeightedGraph.of(graph), Score.DEGREE);
        assertThat(order.flops() / countedFlops(graph, order.vertices(), graph.size()))
                .isBetween(1.001, 1.1);
    }
}
