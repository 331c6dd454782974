package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.factorizations.accuracy.Equilibration;
import io.github.fillwise.factorizations.accuracy.WeightedMatching;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Pairs of rows that make a good pivot of order 2 where one of them has too small a diagonal to be a pivot alone
 * (Duff and Pralet, SIAM J. Matrix Anal. Appl. 27(2), 2005). They come from the cycles of a weighted matching.
 * An order that keeps each pair together delays few pivots.
 *
 * @param partner each row's other half, or itself
 * @param weak the rows whose diagonal is too small
 * @param surplus the weak rows that a singular pattern leaves without a partner
 * @param scaled the scaling in which that was judged
 */
public record Pairing(int[] partner, BitSet weak, BitSet surplus, Equilibration scaled) {

    /** Finds the pairs, and none if the diagonal is strong enough as it is. */
    public static Pairing of(SymmetricMatrix a) {
        Equilibration scaled = Equilibration.of(a);
        double[] scale = scaled.scaling().rows();
        Pairing none = new Pairing(IntArrays.identity(a.size()), weakRows(a, scale), new BitSet(), scaled);
        if (none.weak.stream().filter(row -> !hasStrongTwin(a, scale, row)).count()
                <= Tuning.MANY_WEAK_ROWS * a.size()) {
            return none;
        }
        Equilibration matched = scaled.matched();
        Pairing pairing =
                new Pairing(none.partner, weakRows(a, matched.scaling().rows()), new BitSet(), matched);
        pairing.splitCycles(a, matched.pivotRows());
        return pairing;
    }

    private static BitSet weakRows(SymmetricMatrix a, double[] scale) {
        BitSet weak = new BitSet(a.size());
        for (int i = 0; i < scale.length; i++) {
            if (strength(a, scale, i) < Tuning.WEAK_DIAGONAL) {
                weak.set(i);
            }
        }
        return weak;
    }

    /** Neighbours with the same rows, as the parts of a complex unknown are, share a front and need no matching to be a pivot. */
    private static boolean hasStrongTwin(SymmetricMatrix a, double[] scale, int row) {
        return (row > 0 && areStrongTwins(a.lowerTriangle(), scale, row - 1))
                || (row + 1 < a.size() && areStrongTwins(a.lowerTriangle(), scale, row));
    }

    private static boolean areStrongTwins(SparseMatrix lower, double[] scale, int j) {
        int p = lower.start(j) + 1;
        int length = lower.end(j + 1) - lower.start(j + 1);
        return length > 0
                && lower.end(j) - p == length
                && lower.rowAt(p) == j + 1
                && Math.abs(lower.valueAt(p)) * scale[j] * scale[j + 1] >= Tuning.WEAK_DIAGONAL
                && IntStream.range(0, length).allMatch(k -> lower.rowAt(p + k) == lower.rowAt(lower.end(j) + k));
    }

    private static double strength(SymmetricMatrix a, double[] scale, int i) {
        return Math.abs(a.diagonal(i)) * scale[i] * scale[i];
    }

    /** Neighbours in a cycle are joined by a large entry. A singular pattern also has open chains, taken first. */
    private void splitCycles(SymmetricMatrix a, int[] next) {
        double[] scale = scaled.scaling().rows();
        BitSet heads = new BitSet();
        heads.set(0, next.length);
        IntStream.of(next).filter(row -> row != WeightedMatching.UNMATCHED).forEach(heads::clear);
        BitSet seen = new BitSet(next.length);
        IntList cycle = new IntList();
        IntStream.concat(heads.stream(), IntStream.range(0, next.length)).forEach(head -> {
            cycle.clear();
            for (int i = head; i != WeightedMatching.UNMATCHED && !seen.get(i); i = next[i]) {
                seen.set(i);
                cycle.add(i);
            }
            int single = -1;
            for (int k = 0; cycle.size() % 2 == 1 && k < cycle.size(); k += heads.get(head) ? 2 : 1) {
                single = single < 0 || strength(a, scale, cycle.get(k)) > strength(a, scale, cycle.get(single))
                        ? k
                        : single;
            }
            if (single >= 0 && heads.get(head) && weak.get(cycle.get(single))) {
                surplus.set(cycle.get(single));
            }
            for (int k = single + 1; k + 1 < cycle.size() + Math.max(single, 0); k += 2) {
                pairIfWeak(cycle.get(k % cycle.size()), cycle.get((k + 1) % cycle.size()));
            }
        });
    }

    private void pairIfWeak(int i, int j) {
        if (weak.get(i) || weak.get(j)) {
            partner[i] = j;
            partner[j] = i;
        }
    }

    /**
     * Plans an order in which no weak row comes before its partner. An adaptive ordering gets a graph in which two weak
     * partners are one vertex, which costs less fill. Any other may count on the matrix's own numbering.
     */
    PlannedPattern plan(SymmetricMatrix a, Ordering ordering) {
        if (weak.stream().allMatch(row -> partner[row] == row)) {
            return PlannedPattern.of(a, ordering);
        }
        Graph graph = a.graph();
        boolean merges = ordering instanceof AdaptiveOrdering && weak.stream().anyMatch(this::hasWeakPartner);
        Permutation order =
                postponeSurplus(graph, postponeWeakRows(merges ? orderMerged(graph, ordering) : ordering.order(graph)));
        return new PlannedPattern(a, graph, order, inseparable(order));
    }

    private boolean hasWeakPartner(int i) {
        return partner[i] != i && weak.get(i) && weak.get(partner[i]);
    }

    private Permutation orderMerged(Graph graph, Ordering ordering) {
        int[] leaders = IntStream.range(0, partner.length)
                .filter(i -> partner[i] > i || !hasWeakPartner(i))
                .toArray();
        int[] vertexOf = new int[partner.length];
        for (int v = 0; v < leaders.length; v++) {
            vertexOf[leaders[v]] = v;
            if (hasWeakPartner(leaders[v])) {
                vertexOf[partner[leaders[v]]] = v;
            }
        }
        Permutation merged = ordering.order(graph.quotient(vertexOf, leaders.length));
        merged.requireSize(leaders.length);
        IntList order = new IntList();
        for (int k = 0; k < leaders.length; k++) {
            int leader = leaders[merged.get(k)];
            order.add(leader);
            if (hasWeakPartner(leader)) {
                order.add(partner[leader]);
            }
        }
        return Permutation.of(order.toArray());
    }

    /** A strong row goes first, since eliminating it fills its partner's diagonal. */
    private Permutation postponeWeakRows(Permutation given) {
        given.requireSize(partner.length);
        if (weak.isEmpty()) {
            return given;
        }
        IntList order = new IntList();
        for (int k = 0; k < partner.length; k++) {
            int i = given.get(k);
            int partnerAt = given.positionOf(partner[i]);
            if (partnerAt <= k || !weak.get(i)) {
                order.add(i);
            }
            if (partnerAt < k && weak.get(partner[i])) {
                order.add(partner[i]);
            }
        }
        return Permutation.of(order.toArray());
    }

    /**
     * A surplus row is a null pivot once all its neighbours are gone, and no pivot before. Left early in the order, it
     * would be tried and delayed in every front on the way there.
     */
    private Permutation postponeSurplus(Graph graph, Permutation given) {
        if (surplus.isEmpty()) {
            return given;
        }
        int[] after = IntArrays.identity(partner.length);
        surplus.stream().forEach(row -> {
            for (int neighbour : graph.neighbors(row)) {
                int last = Math.max(given.positionOf(neighbour), given.positionOf(partner[neighbour]));
                after[given.positionOf(row)] = Math.max(after[given.positionOf(row)], last + 1);
            }
        });
        int[] keys = new int[after.length];
        Arrays.setAll(keys, k -> after[k] > k ? 2 * after[k] - 1 : 2 * k);
        return given.then(Permutation.of(new Buckets(keys, 2 * keys.length).items()));
    }

    /** The positions of an order whose row can only be eliminated together with the next. */
    private BitSet inseparable(Permutation order) {
        BitSet positions = new BitSet();
        weak.stream()
                .filter(i -> order.positionOf(partner[i]) == order.positionOf(i) + 1)
                .forEach(i -> positions.set(order.positionOf(i)));
        return positions;
    }
}
