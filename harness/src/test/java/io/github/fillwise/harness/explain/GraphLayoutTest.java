package io.github.fillwise.harness.explain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.matrices.Generators;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GraphLayoutTest {
    @Example
    void aGridInItsOwnOrderIsDrawnRowByRow() {
        assertThat(GraphLayout.of(Generators.grid2d(5).graph()))
                .isEqualTo(IntStream.range(0, 25)
                        .mapToObj(v -> new Point(v % 5, Math.floorDiv(v, 5)))
                        .toList());
    }

    @Example
    void theEdgesOfACubeRunInThreeDirections() {
        Graph cube = Generators.grid3d(3).graph();
        List<Point> at = GraphLayout.of(cube);
        assertThat(IntStream.range(0, 27)
                        .boxed()
                        .flatMap(v -> IntStream.of(cube.neighbors(v))
                                .filter(u -> u > v)
                                .mapToObj(u -> List.of(
                                        Math.round(1000
                                                * (at.get(u).x() - at.get(v).x())),
                                        Math.round(1000
                                                * (at.get(u).y() - at.get(v).y())))))
                        .distinct())
                .hasSize(3);
    }

    @Property(seed = "1", tries = 30)
    void aRenumberedGridIsStillAGrid(
            @ForAll @IntRange(min = 2, max = 7) int width,
            @ForAll @IntRange(min = 3, max = 7) int height,
            @ForAll long seed) {
        int n = width * height;
        Permutation label = TestGraphs.permutation(n, seed);
        int[][] edges = Stream.concat(
                        IntStream.range(0, n).filter(v -> v % width > 0).mapToObj(v ->
                                new int[] {label.get(v - 1), label.get(v)}),
                        IntStream.range(width, n).mapToObj(v -> new int[] {label.get(v - width), label.get(v)}))
                .toArray(int[][]::new);
        List<Point> at = GraphLayout.of(Graph.ofEdges(n, edges));
        assertThat(at).doesNotHaveDuplicates().allMatch(point -> point.x() % 1 == 0 && point.y() % 1 == 0);
        assertThat(List.of(edges)).allMatch(edge -> at.get(edge[0]).distanceTo(at.get(edge[1])) == 1);
    }

    @Property(seed = "1", tries = 20)
    void anyGraphGetsTheSameCompactDrawingWithItsVerticesApart(
            @ForAll @IntRange(min = 1, max = 40) int n, @ForAll @IntRange(max = 6) int degree, @ForAll long seed) {
        Graph graph = TestGraphs.random(n, degree, seed);
        List<Point> at = GraphLayout.of(graph);
        assertThat(at).isEqualTo(GraphLayout.of(graph));
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                assertThat(at.get(u).distanceTo(at.get(v))).isBetween(0.999, 2.0 * n);
            }
        }
    }
}
