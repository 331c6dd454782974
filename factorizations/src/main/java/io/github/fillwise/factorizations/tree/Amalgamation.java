package io.github.fillwise.factorizations.tree;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.tuning.Tuning;
import java.util.BitSet;

/**
 * Groups the columns of L into relaxed supernodes, in linear time. A column first joins its parent
 * where the two have the same structure. Each such chain then joins its parent's wherever one front,
 * with some zeros in it, is estimated to cost less than two (Ashcraft and Grimes, 1989).
 */
public final class Amalgamation {
    private final SymbolicFactor symbolic;
    private final CostModel cost;

    /** The top column of the group that each column joined; itself for a top. */
    private final int[] joined;

    /** For a group's top column, the number of columns in the group. */
    private final int[] width;

    private Amalgamation(SymbolicFactor symbolic, CostModel cost) {
        this.cost = cost;
        this.symbolic = symbolic;
        joined = IntArrays.identity(symbolic.size());
        width = IntArrays.filled(symbolic.size(), 1);
    }

    /** The columns in {@code inseparable} join their parents whatever that costs. */
    public static AssemblyTree of(SymbolicFactor symbolic, CostModel cost, BitSet inseparable) {
        Amalgamation amalgamation = new Amalgamation(symbolic, cost);
        amalgamation.joinEqualStructures(inseparable);
        amalgamation.pointToTops();
        amalgamation.joinWhereCheaper();
        amalgamation.pointToTops();
        return amalgamation.tree();
    }

    private void joinEqualStructures(BitSet inseparable) {
        for (int j = 0; j < joined.length; j++) {
            int parent = symbolic.tree().parent(j);
            if (parent != NONE
                    && ((width[parent] == 1 && below(j) == below(parent) + 1) || inseparable.get(j))
                    && fitsOnePanel(j, parent)) {
                join(j, parent);
            }
        }
    }

    private void joinWhereCheaper() {
        for (int j = 0; j < joined.length; j++) {
            if (joined[j] == j && symbolic.tree().parent(j) != NONE) {
                int top = joined[symbolic.tree().parent(j)];
                double apart = cost.cycles(width[j], below(j)) + cost.cycles(width[top], below(top));
                if (cost.cycles(width[j] + width[top], below(top)) < apart && fitsOnePanel(j, top)) {
                    join(j, top);
                }
            }
        }
    }

    private boolean fitsOnePanel(int child, int top) {
        long pivots = (long) width[child] + width[top];
        return pivots * (pivots + below(top)) <= Tuning.MAX_PANEL;
    }

    private void join(int child, int top) {
        joined[child] = top;
        width[top] += width[child];
    }

    private void pointToTops() {
        for (int j = joined.length - 1; j >= 0; j--) {
            joined[j] = joined[joined[j]];
        }
    }

    private int below(int column) {
        return symbolic.columnCount(column) - 1;
    }

    private AssemblyTree tree() {
        IntList tops = new IntList();
        int[] groupOf = new int[joined.length];
        for (int j = 0; j < joined.length; j++) {
            if (joined[j] == j) {
                groupOf[j] = tops.size();
                tops.add(j);
            }
        }
        for (int j = 0; j < joined.length; j++) {
            groupOf[j] = groupOf[joined[j]];
        }
        int[] parents = new int[tops.size()];
        int[] pivots = new int[tops.size()];
        int[] below = new int[tops.size()];
        for (int group = 0; group < parents.length; group++) {
            int top = tops.get(group);
            int parent = symbolic.tree().parent(top);
            parents[group] = parent == NONE ? NONE : groupOf[parent];
            pivots[group] = width[top];
            below[group] = below(top);
        }
        return new AssemblyTree(
                symbolic.permutation(),
                groupOf,
                new AssemblyTree.Groups(parents, pivots, below),
                group -> cost.cycles(pivots[group], below[group]));
    }
}
