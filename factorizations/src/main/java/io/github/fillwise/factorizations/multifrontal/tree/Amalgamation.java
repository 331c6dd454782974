package io.github.fillwise.factorizations.multifrontal.tree;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import java.util.BitSet;

/**
 * Groups the blocks of L into relaxed supernodes, in linear time. A block first joins its parent
 * where the two have the same structure. Each such chain then joins its parent's wherever one front,
 * with some zeros in it, is estimated to cost less than two (Ashcraft and Grimes, 1989).
 */
public final class Amalgamation {
    private final Outline blocks;
    private final int[] parent;
    private final int[] below;
    private final CostModel cost;

    /** The top block of the group that each block joined; itself for a top. */
    private final int[] joined;

    /** For a group's top block, the number of columns in the group, and the cycles that its front takes. */
    private final int[] width;

    private final double[] cycles;

    private Amalgamation(Outline blocks, CostModel cost) {
        this.cost = cost;
        this.blocks = blocks;
        parent = blocks.parents();
        below = blocks.below();
        joined = IntArrays.identity(blocks.size());
        width = blocks.widths().clone();
        cycles = new double[blocks.size()];
    }

    /** Whether every block fits in one panel, as it must, since none is ever split. */
    public static boolean accepts(Outline blocks) {
        for (int k = 0; k < blocks.size(); k++) {
            if (!fitsOnePanel(blocks.widths()[k], blocks.below()[k])) {
                return false;
            }
        }
        return true;
    }

    /** The blocks in {@code inseparable} join their parents whatever that costs. */
    public static AssemblyTree of(Permutation order, Outline blocks, CostModel cost, BitSet inseparable) {
        Amalgamation amalgamation = new Amalgamation(blocks, cost);
        amalgamation.joinEqualStructures(inseparable);
        amalgamation.pointToTops();
        amalgamation.joinWhereCheaper();
        amalgamation.pointToTops();
        return amalgamation.tree(order);
    }

    private void joinEqualStructures(BitSet inseparable) {
        int[] own = blocks.widths();
        for (int k = 0; k < joined.length; k++) {
            int top = parent[k];
            if (top != NONE
                    && ((width[top] == own[top] && below[k] == below[top] + own[top]) || inseparable.get(k))
                    && fitsOnePanel(width[k] + width[top], below[top])) {
                join(k, top);
            } else {
                cycles[k] = cost.cycles(width[k], below[k]);
            }
        }
    }

    private void joinWhereCheaper() {
        for (int k = 0; k < joined.length; k++) {
            if (joined[k] == k && parent[k] != NONE) {
                int top = joined[parent[k]];
                double together = cost.cycles(width[k] + width[top], below[top]);
                if (together < cycles[k] + cycles[top] && fitsOnePanel(width[k] + width[top], below[top])) {
                    join(k, top);
                    cycles[top] = together;
                }
            }
        }
    }

    private static boolean fitsOnePanel(long pivots, int rowsBelow) {
        return pivots * (pivots + rowsBelow) <= Tuning.MAX_PANEL;
    }

    private void join(int child, int top) {
        joined[child] = top;
        width[top] += width[child];
    }

    private void pointToTops() {
        for (int k = joined.length - 1; k >= 0; k--) {
            joined[k] = joined[joined[k]];
        }
    }

    private AssemblyTree tree(Permutation order) {
        IntList tops = new IntList();
        int[] groupOfTop = new int[joined.length];
        for (int k = 0; k < joined.length; k++) {
            if (joined[k] == k) {
                groupOfTop[k] = tops.size();
                tops.add(k);
            }
        }
        int[] groupOfColumn = new int[order.size()];
        for (int k = 0, column = 0; k < joined.length; k++) {
            for (int end = column + blocks.widths()[k]; column < end; column++) {
                groupOfColumn[column] = groupOfTop[joined[k]];
            }
        }
        AssemblyTree.Groups groups =
                new AssemblyTree.Groups(new int[tops.size()], new int[tops.size()], new int[tops.size()]);
        for (int group = 0; group < tops.size(); group++) {
            int top = tops.get(group);
            groups.parent()[group] = parent[top] == NONE ? NONE : groupOfTop[joined[parent[top]]];
            groups.pivots()[group] = width[top];
            groups.below()[group] = below[top];
        }
        return new AssemblyTree(order, groupOfColumn, groups, group -> cycles[tops.get(group)]);
    }
}
