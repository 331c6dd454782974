package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The quotient graph and degree bound of Amestoy, Davis and Duff, as sets of original vertices. It has
 * no weights, stamps or hashes. Each vertex of a merged group keeps the bound that the group has if that
 * vertex stands for it, since the algorithm leaves that choice open.
 */
final class NaiveQuotientGraph {
    private final BitSet remaining = new BitSet();
    private final List<BitSet> elements = new ArrayList<>();
    private final BitSet[] neighbors;
    private final BitSet[] group;
    private final int[] bound;
    private final int[] inNewestElement;
    private BitSet newest = new BitSet();

    NaiveQuotientGraph(Graph graph) {
        int n = graph.size();
        remaining.set(0, n);
        neighbors = remaining()
                .mapToObj(v -> setOf(IntStream.of(graph.neighbors(v))))
                .toArray(BitSet[]::new);
        group = remaining().mapToObj(v -> setOf(IntStream.of(v))).toArray(BitSet[]::new);
        bound = graph.degrees().clone();
        inNewestElement = new int[n];
    }

    /** Starts with the vertices that have equal closed neighbourhoods merged. */
    static NaiveQuotientGraph withTwinsMerged(Graph graph) {
        NaiveQuotientGraph game = new NaiveQuotientGraph(graph);
        game.merge(game.remaining, v -> union(game.neighbors[v], game.group[v]));
        game.remaining().forEach(v -> {
            game.neighbors[v].andNot(game.group[v]);
            game.bound[v] = game.neighbors[v].cardinality();
        });
        return game;
    }

    /** Starts with a variable for each column and an element for each row. */
    static NaiveQuotientGraph ofColumns(SparseMatrix a) {
        NaiveQuotientGraph game = new NaiveQuotientGraph(Graph.ofEdges(a.columns()));
        IntStream.range(0, a.rows())
                .forEach(i -> game.elements.add(setOf(game.remaining().filter(j -> a.isStored(i, j)))));
        game.remaining().forEach(j -> game.bound[j] = Math.min(a.columns() - 1, game.weightBeyond(j, game.group[j])));
        return game;
    }

    IntStream remaining() {
        return remaining.stream();
    }

    IntStream group(int v) {
        return group[v].stream();
    }

    IntStream newestElement() {
        return newest.stream();
    }

    int bound(int v) {
        return bound[v];
    }

    /** The pairs that eliminating v may join, less those that its newest element has joined. */
    int fillBound(int v) {
        return bound[v] * (bound[v] - 1) / 2 - inNewestElement[v] * (inNewestElement[v] - 1) / 2;
    }

    int externalDegree(int v) {
        return reach(v).cardinality();
    }

    /** Returns the vertices that leave: the pivot's group, and those with no neighbour beyond its reach. */
    int[] eliminate(int pivot) {
        BitSet reach = reach(pivot);
        BitSet clique = union(reach, group[pivot]);
        elements.removeIf(element -> minus(element, clique).isEmpty());
        reach.stream().forEach(v -> neighbors[v].andNot(clique));
        BitSet leaving = union(group[pivot], setOf(reach.stream().filter(v -> weightBeyond(v, clique) == 0)));
        remaining.andNot(leaving);
        newest = minus(reach, leaving);
        merge(newest, v -> List.of(neighbors[v], elementsOf(v)));
        newestElement().forEach(v -> {
            inNewestElement[v] = minus(newest, group[v]).cardinality();
            bound[v] = Math.min(
                    minus(remaining, group[v]).cardinality(),
                    inNewestElement[v] + Math.min(bound[v], weightBeyond(v, clique)));
        });
        elements.add(newest);
        return leaving.stream().toArray();
    }

    private BitSet reach(int v) {
        return minus(
                elementsOf(v).stream().map(elements::get).reduce(neighbors[v], NaiveQuotientGraph::union), group[v]);
    }

    /** |Av \ S| + Σ |Le \ S| over the elements e of v. */
    private int weightBeyond(int v, BitSet set) {
        return minus(neighbors[v], set).cardinality()
                + elementsOf(v).stream()
                        .mapToInt(e -> minus(elements.get(e), set).cardinality())
                        .sum();
    }

    private List<Integer> elementsOf(int v) {
        return IntStream.range(0, elements.size())
                .filter(e -> elements.get(e).get(v))
                .boxed()
                .toList();
    }

    private void merge(BitSet vertices, Function<Integer, Object> signature) {
        for (List<Integer> twins : vertices.stream()
                .boxed()
                .collect(Collectors.groupingBy(signature))
                .values()) {
            twins.forEach(v -> group[v] = setOf(twins.stream().mapToInt(u -> u)));
        }
    }

    private static BitSet setOf(IntStream vertices) {
        return vertices.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet result = (BitSet) a.clone();
        result.or(b);
        return result;
    }

    private static BitSet minus(BitSet a, BitSet b) {
        BitSet result = (BitSet) a.clone();
        result.andNot(b);
        return result;
    }
}
