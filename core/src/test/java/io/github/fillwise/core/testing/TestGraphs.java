package io.github.fillwise.core.testing;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Graphs with known properties, and seeded random ones. */
public final class TestGraphs {
    private TestGraphs() {}

    /** Parses edges that count from 1, as papers print them: "1-4 2-3". */
    public static Graph parse(int size, String edges) {
        return Graph.ofEdges(
                size,
                Pattern.compile(" ")
                        .splitAsStream(edges)
                        .map(edge -> Pattern.compile("-")
                                .splitAsStream(edge)
                                .mapToInt(v -> Integer.parseInt(v) - 1)
                                .toArray())
                        .toArray(int[][]::new));
    }

    public static Graph path(int n) {
        return withParents(n, v -> v - 1);
    }

    public static Graph star(int n) {
        return withParents(n, v -> 0);
    }

    public static Graph tree(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return relabel(withParents(n, random::nextInt), permutation(n, seed));
    }

    public static Graph clique(int n) {
        return random(n, n, 0);
    }

    public static Graph grid(int nx, int ny, int nz) {
        List<int[]> edges = new ArrayList<>();
        int n = nx * ny * nz;
        for (int v = 0; v < n; v++) {
            edges.add(new int[] {v, v % nx > 0 ? v - 1 : v});
            edges.add(new int[] {v, v / nx % ny > 0 ? v - nx : v});
            edges.add(new int[] {v, v >= nx * ny ? v - nx * ny : v});
        }
        return of(n, edges);
    }

    /** Each pair is an edge with probability degree / n. */
    public static Graph random(int n, double degree, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextDouble() * n < degree) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        return of(n, edges);
    }

    /** Each new vertex joins some earlier ones, chosen in proportion to their degrees, which makes hubs. */
    public static Graph powerLaw(int n, int edgesPerVertex, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 0}));
        for (int v = 1; v < n; v++) {
            for (int k = 0; k < edgesPerVertex; k++) {
                edges.add(new int[] {v, edges.get(random.nextInt(edges.size()))[random.nextInt(2)]});
            }
        }
        return of(n, edges);
    }

    /** Replaces each vertex by a clique of one to three, as several unknowns at a node do. */
    public static Graph withTwins(Graph graph, long seed) {
        int[] first = IntStream.concat(IntStream.of(0), new SplittableRandom(seed).ints(graph.size(), 1, 4))
                .toArray();
        IntArrays.accumulate(first);
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < graph.size(); v++) {
            for (int u : IntStream.concat(IntStream.of(v), IntStream.of(graph.neighbors(v)))
                    .toArray()) {
                for (int i = first[v]; i < first[v + 1]; i++) {
                    for (int j = first[u]; j < first[u + 1]; j++) {
                        edges.add(new int[] {i, j});
                    }
                }
            }
        }
        return of(first[graph.size()], edges);
    }

    public static Graph relabel(Graph graph, Permutation order) {
        return TestMatrices.definite(graph, 0).permute(order).graph();
    }

    public static Permutation permutation(int n, long seed) {
        int[] order = IntArrays.identity(n);
        IntArrays.shuffle(order, new SplittableRandom(seed));
        return Permutation.of(order);
    }

    /** Sparse and dense graphs, trees, grids and graphs with twins, connected or not. */
    public static Arbitrary<Graph> any(int maxSize) {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 5),
                        Arbitraries.integers().between(0, maxSize),
                        Arbitraries.longs())
                .as((kind, n, seed) -> switch (kind) {
                    case 0 -> random(n, 1.5, seed);
                    case 1 -> random(n, 4, seed);
                    case 2 -> random(n, n / 3.0, seed);
                    case 3 -> tree(n, seed);
                    case 4 -> withTwins(random(n / 2, 3, seed), seed);
                    default -> relabel(grid(n / 5, 5, 1), permutation(n / 5 * 5, seed));
                });
    }

    public static Graph of(int n, List<int[]> edges) {
        return Graph.ofEdges(n, edges.toArray(int[][]::new));
    }

    private static Graph withParents(int n, IntUnaryOperator parent) {
        return of(
                n,
                IntStream.range(1, n)
                        .mapToObj(v -> new int[] {v, parent.applyAsInt(v)})
                        .toList());
    }
}
