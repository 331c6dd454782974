package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.symbolic.SymbolicFactor;

/**
 * Groups the columns of L into relaxed supernodes, in linear time. A column first joins its parent
 * where the two have the same structure. Each such chain then joins its parent's wherever one front,
 * with some zeros in it, is estimated to cost less than two.
 */
final class Amalgamation {
    private final SymbolicFactor symbolic;

    /** The top column of the group that each column joined; itself for a top. */
    private final int[] joined;

    /** For a group's top column, the number of columns in the group. */
    private final int[] width;

    private Amalgamation(SymbolicFactor symbolic) {
        this.symbolic = symbolic;
        joined = IntArrays.identity(symbolic.size());
        width = IntArrays.filled(symbolic.size(), 1);
    }

    static AssemblyTree of(SymbolicFactor symbolic) {
        Amalgamation amalgamation = new Amalgamation(symbolic);
        amalgamation.joinEqualStructures();
        amalgamation.pointToTops();
        amalgamation.joinWhereCheaper();
        amalgamation.pointToTops();
        return amalgamation.tree();
    }

    private void joinEqualStructures() {
        for (int j = 0; j < joined.length; j++) {
            int parent = symbolic.tree().parent(j);
            if (parent != NONE && width[parent] == 1 && below(j) == below(parent) + 1 && fitsOnePanel(j, parent)) {
                join(j, parent);
            }
        }
    }

    private void joinWhereCheaper() {
        for (int j = 0; j < joined.length; j++) {
            if (joined[j] == j && symbolic.tree().parent(j) != NONE) {
                int top = joined[symbolic.tree().parent(j)];
                double apart = Tuning.cost(width[j], below(j)) + Tuning.cost(width[top], below(top));
                if (Tuning.cost(width[j] + width[top], below(top)) < apart && fitsOnePanel(j, top)) {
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
        FrontShape[] shapes = new FrontShape[tops.size()];
        for (int group = 0; group < shapes.length; group++) {
            int top = tops.get(group);
            int parent = symbolic.tree().parent(top);
            parents[group] = parent == NONE ? NONE : groupOf[parent];
            shapes[group] = new FrontShape(width[top], below(top));
        }
        return new AssemblyTree(symbolic.permutation(), groupOf, parents, shapes);
    }
}
