package io.github.fillwise.orderings.dissection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SeparatorTest {
    private static final int STRIP_LENGTH = 60;
    private static final int STRIP_WIDTH = 12;

    private static void assertSeparates(Graph graph, byte[] part) {
        for (int v = 0; v < graph.size(); v++) {
            for (int u : graph.neighbors(v)) {
                assertThat(part[v] == Bisection.LEFT && part[u] == Bisection.RIGHT)
                        .isFalse();
            }
        }
    }

    @Property(seed = "1", tries = 20)
    void aGridIsCutByNoMoreThanOneLine(@ForAll long seed) {
        Graph graph = TestGraphs.relabel(TestGraphs.grid(50, 20, 1), TestGraphs.permutation(1000, seed));
        Bisection bisection = new SeparatorSearch(
                        WeightedGraph.of(graph), Objective.STANDARD, new SplittableRandom(seed))
                .carefully(3);
        assertSeparates(graph, bisection.part);
        assertThat(bisection.isBalanced()).isTrue();
        assertThat(bisection.separator)
                .hasSizeLessThanOrEqualTo(20)
                .containsExactlyInAnyOrder(IntStream.range(0, 1000)
                        .filter(v -> bisection.part[v] == Bisection.SEPARATOR)
                        .toArray());
    }

    /** Cuts a strip in the middle, but for a tongue of one side that reaches this far into the other. */
    private static Bisection aroundTongue(Graph strip, int depth, byte side) {
        IntPredicate inside = v -> v % STRIP_LENGTH < STRIP_LENGTH / 2 + (v / STRIP_LENGTH / 3 == 1 ? depth : 0);
        byte[] part = new byte[strip.size()];
        for (int v = 0; v < part.length; v++) {
            boolean borders = IntStream.of(strip.neighbors(v)).anyMatch(inside);
            part[v] = inside.test(v) ? side : borders ? Bisection.SEPARATOR : Bisection.opposite(side);
        }
        return new Bisection(WeightedGraph.of(strip), Objective.STANDARD, part);
    }

    /** The flow's band is too narrow to go around the longest tongue, so it must lie on the tongue's side. */
    @Property
    void movesAndFlowsEachCutOffATongue(
            @ForAll @IntRange(max = 12) int depth, @ForAll boolean ofLeft, @ForAll boolean byFlow) {
        Graph strip = TestGraphs.grid(STRIP_LENGTH, STRIP_WIDTH, 1);
        Bisection start = aroundTongue(strip, depth, ofLeft ? Bisection.LEFT : Bisection.RIGHT);
        Bisection refined = byFlow ? FlowRefinement.refine(start, 2) : new MoveRefinement(strip.size()).refine(start);
        assertSeparates(strip, refined.part);
        assertThat(refined.separator).hasSize(STRIP_WIDTH);
        assertThat(refined.isBalanced()).isTrue();
    }

    /** With no weight on balance, a lighter separator is always better. */
    @Property(seed = "4", tries = 60)
    void afterTheMovesNoSingleOneLightensTheSeparator(@ForAll long seed) {
        int heaviest = 9;
        Graph graph = TestGraphs.random(400, 6, seed);
        WeightedGraph weighted = WeightedGraph.of(graph);
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(weighted.weights, v -> random.nextInt(1, heaviest + 1));
        Bisection cut = new MoveRefinement(graph.size()).refine(new LevelCut(weighted, new Objective(0)).from(0));
        assertSeparates(graph, cut.part);
        for (byte side : new byte[] {Bisection.LEFT, Bisection.RIGHT}) {
            if (cut.weightOf[side] + heaviest <= cut.maxSideWeight()) {
                for (int v : cut.separator) {
                    int[] pulled = IntStream.of(graph.neighbors(v))
                            .filter(u -> cut.part[u] == Bisection.opposite(side))
                            .toArray();
                    assertThat(weighted.weightOf(pulled)).isGreaterThanOrEqualTo(weighted.weights[v]);
                }
            }
        }
    }

    private static Bisection pathCutAt(int from, int to) {
        byte[] part = new byte[20];
        Arrays.fill(part, from, to, Bisection.SEPARATOR);
        Arrays.fill(part, to, part.length, Bisection.RIGHT);
        return new Bisection(WeightedGraph.of(TestGraphs.path(part.length)), Objective.STANDARD, part);
    }

    @Example
    void aBalancedBisectionBeatsACheaperOneThatIsNot() {
        Bisection balanced = pathCutAt(8, 12);
        Bisection lopsided = pathCutAt(2, 3);
        assertThat(lopsided.cost()).isLessThan(balanced.cost());
        assertThat(lopsided.orBetter(balanced)).isSameAs(balanced);
        assertThat(balanced.orBetter(lopsided)).isSameAs(balanced);
        assertThat(pathCutAt(3, 4).isBalanced()).isTrue();
        assertThat(pathCutAt(0, 10).isBalanced()).isFalse();
    }

    @Property(seed = "3")
    void aLevelCutIsTheCheapestBalancedStateOfTheSearch(@ForAll long seed) {
        Graph graph = TestGraphs.relabel(TestGraphs.grid(8, 5, 1), TestGraphs.permutation(40, seed));
        WeightedGraph weighted = WeightedGraph.of(graph);
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(weighted.weights, v -> random.nextInt(1, 6));
        List<Integer> queue = new ArrayList<>(List.of(0));
        double total = weighted.totalWeight();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < queue.size(); k++) {
            IntStream.of(graph.neighbors(queue.get(k)))
                    .filter(u -> !queue.contains(u))
                    .forEach(queue::add);
            double left = queue.stream()
                    .limit(k + 1L)
                    .mapToInt(v -> weighted.weights[v])
                    .sum();
            double right =
                    total - queue.stream().mapToInt(v -> weighted.weights[v]).sum();
            if (Math.max(left, right) <= Objective.MAX_SHARE * total) {
                // The separator's weight over the pairs that it parts, on the scale of a weight.
                least = Math.min(least, (total - left - right) * total * (left + right) / (4 * left * right));
            }
        }
        LevelCut search = new LevelCut(weighted, Objective.STANDARD);
        search.from(1);
        Bisection cut = search.from(0);
        assertSeparates(graph, cut.part);
        assertThat(cut.cost()).isCloseTo(least, within(1e-9));
        assertThat(search.farthest()).isEqualTo(queue.get(queue.size() - 1));
    }

    @Property(seed = "2")
    void theFlowFindsTheLightestCutThatBruteForceFinds(@ForAll long seed) {
        int n = 10;
        Graph graph = TestGraphs.random(n, 3.5, seed);
        WeightedGraph weighted = WeightedGraph.of(graph);
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(weighted.weights, v -> random.nextInt(1, 6));
        boolean[] left = {true, true, true, false, false, false, false, false, false, false};
        boolean[] right = {false, false, false, false, false, false, false, true, true, true};
        int least = IntStream.range(0, 1 << n)
                .filter(removed -> !connects(graph, removed))
                .map(removed -> IntStream.range(0, n)
                        .map(v -> (removed >> v & 1) * weighted.weights[v])
                        .sum())
                .min()
                .orElseThrow();
        VertexCut cut = new VertexCut(weighted, left, right);
        for (byte side : new byte[] {Bisection.LEFT, Bisection.RIGHT}) {
            Bisection bisection = new Bisection(weighted, Objective.STANDARD, cut.nearest(side));
            assertSeparates(graph, bisection.part);
            assertThat(bisection.weightOf[Bisection.SEPARATOR]).isEqualTo(least);
        }
    }

    /** Whether the first three vertices reach the last three without the removed ones. */
    private static boolean connects(Graph graph, int removed) {
        int reached = 0b111 & ~removed;
        for (int step = 0; step < graph.size() * graph.size(); step++) {
            if ((reached >> (step % graph.size()) & 1) == 1) {
                for (int u : graph.neighbors(step % graph.size())) {
                    reached |= 1 << u & ~removed;
                }
            }
        }
        return reached >> 7 != 0;
    }
}
