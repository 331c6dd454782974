package io.github.fillwise.factorizations.cholesky.inverse;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.Advice;

/**
 * Gathers the blocks of a symmetric matrix Z, which is in pivot order, into a lower triangle in the caller's numbering.
 * Sorting the entries as triplets would cost several times as much as computing them.
 *
 * <p>A block has some <em>members</em>, which are rows of Z. The first are its pivots, and it holds the entries between
 * a pivot and any member. An entry lands in the column of whichever of its two members comes first in the caller's
 * numbering, and the other is a <em>partner</em> of that one. Once the members are sorted, each has its partners in one
 * sorted run. Only a column that is a member of several blocks has several runs to merge.
 *
 * <pre>
 *   members in the caller's numbering     2      5*       7     8*       * a pivot
 *   the partners of each                  5 8    5 7 8    8     8
 * </pre>
 */
final class Renumbering {
    /** The rows of the blocks. A member's <em>place</em> counts from its block's first pivot. */
    interface Shape {
        int blocks();

        int pivots(int block);

        int members(int block);

        int rowAt(int block, int place);
    }

    /** The entries of one block, by the places of two members in either order. */
    @FunctionalInterface
    interface Entries {
        double get(int place, int otherPlace);
    }

    private final Shape shape;
    private final int order;

    // The members of all blocks are numbered one block after another.
    private final int[] firstMember;
    private final int[] indexOf;
    private final Buckets byIndex;

    // A member's partners are the end of a sorted list of its block's members, or of its block's pivots.
    private final int[] firstPartner;
    private final int[] partners;
    private final int[] partnerPlace;
    private final int[] partnerIndex;

    /** Where each member's run begins in the result. */
    private final int[] runStart;

    private final int[] columnStarts;
    private final int[] rows;
    private final double[] values;

    Renumbering(Shape shape, Permutation pivotOrder) {
        this.shape = shape;
        order = pivotOrder.size();
        firstMember = new int[shape.blocks() + 1];
        for (int block = 0; block < shape.blocks(); block++) {
            firstMember[block + 1] = firstMember[block] + shape.members(block);
        }
        int members = firstMember[shape.blocks()];
        indexOf = new int[members];
        int[] blockOf = new int[members];
        for (int block = 0; block < shape.blocks(); block++) {
            for (int member = firstMember[block]; member < firstMember[block + 1]; member++) {
                indexOf[member] = pivotOrder.get(shape.rowAt(block, member - firstMember[block]));
                blockOf[member] = block;
            }
        }
        byIndex = new Buckets(indexOf, order);
        firstPartner = new int[members];
        partnerPlace = new int[Memory.arrayLength((long) members + order, Inversion.NAME, Advice.FILL)];
        partnerIndex = new int[partnerPlace.length];
        partners = new int[members];
        runStart = new int[members];
        columnStarts = new int[order + 1];
        listPartners(blockOf);
        rows = new int[columnStarts[order]];
        values = new double[rows.length];
    }

    /** Also lays out the runs. */
    private void listPartners(int[] blockOf) {
        int[] firstPivot = new int[shape.blocks() + 1];
        firstPivot[0] = indexOf.length;
        for (int block = 0; block < shape.blocks(); block++) {
            firstPivot[block + 1] = firstPivot[block] + shape.pivots(block);
        }
        int[] nextMember = firstMember.clone();
        int[] nextPivot = firstPivot.clone();
        int entries = 0;
        for (int member : byIndex.items()) {
            int block = blockOf[member];
            int place = member - firstMember[block];
            boolean isPivot = place < firstPivot[block + 1] - firstPivot[block];
            firstPartner[member] = isPivot ? nextMember[block] : nextPivot[block];
            partners[member] = (isPivot ? firstMember[block + 1] : firstPivot[block + 1]) - firstPartner[member];
            list(nextMember[block]++, place, indexOf[member]);
            if (isPivot) {
                list(nextPivot[block]++, place, indexOf[member]);
            }
            runStart[member] = entries;
            entries += partners[member];
            columnStarts[indexOf[member] + 1] = entries;
        }
    }

    private void list(int position, int place, int index) {
        partnerPlace[position] = place;
        partnerIndex[position] = index;
    }

    /** Copies the entries of one block. The blocks may come in any order. */
    void take(int block, Entries z) {
        for (int member = firstMember[block]; member < firstMember[block + 1]; member++) {
            int place = member - firstMember[block];
            int from = firstPartner[member];
            int to = runStart[member];
            System.arraycopy(partnerIndex, from, rows, to, partners[member]);
            for (int k = 0, count = partners[member]; k < count; k++) {
                values[to + k] = Inversion.finite(z.get(place, partnerPlace[from + k]));
            }
        }
    }

    /** Returns the matrix, once all blocks have been taken. */
    SymmetricMatrix matrix() {
        ColumnSorter sorter = new ColumnSorter(order);
        for (int j = 0; j < order; j++) {
            if (byIndex.end(j) - byIndex.start(j) > 1) {
                sorter.sort(rows, values, columnStarts[j], columnStarts[j + 1]);
            }
        }
        return SymmetricMatrix.ofLowerTriangle(SparseMatrix.ofColumns(order, columnStarts, rows, values));
    }
}
