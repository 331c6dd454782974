package io.github.fillwise.factorizations.lu;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.front.Front;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.GrowingPanels;
import io.github.fillwise.factorizations.multifrontal.front.PivotBlock;
import io.github.fillwise.factorizations.multifrontal.front.TrialColumns;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;

/**
 * One triangle of an unsymmetric front: the lower one, or the transpose of the upper one. Both have the layout of a
 * symmetric front, so each is updated by its own panel times the other's. Only the lower one holds the diagonal.
 * One object serves front after front.
 *
 * <pre>
 *   | a  u  u |         | a       |     | ·       |
 *   | l  a  u |   =     | l  a    |  +  | u  ·    |ᵀ
 *   | l  l  a |         | l  l  a |     | u  u  · |
 * </pre>
 */
final class HalfFront {
    final GrowingPanels factor;
    final PivotBlock block = new PivotBlock();
    final TrialColumns trial = new TrialColumns();
    Front front;

    /** The plan's rows by their places, or for the upper triangle its columns. */
    int[] variables = new int[0];

    HalfFront(GrowingPanels factor) {
        this.factor = factor;
    }

    void open(Front own, Front other) {
        front = own;
        block.open(own.shape, other.panel);
        trial.open(own, block);
        variables = factor.candidates(own, variables);
    }

    /** A column of the front less the block's contribution; for the upper triangle, a row. */
    double[] load(Kernel kernel, int place) {
        double[] vector = block.vector();
        front.loadColumn(kernel, place, block, block.values, vector);
        return vector;
    }

    /**
     * Exchanges two rows of the whole front; for the upper triangle, two columns.
     *
     * @param diagonal 1 if this triangle holds the diagonal, and otherwise 0
     */
    void swap(int first, int second, int diagonal) {
        if (first == second) {
            return;
        }
        IntArrays.swap(variables, first, second);
        FrontShape shape = front.shape;
        double[] own = front.panel;
        double[] other = block.values;
        int firstRow = shape.rowAt(first);
        int secondRow = shape.rowAt(second);
        for (int j = shape.padding(); j < first + diagonal; j++) {
            Vectors.swap(own, firstRow + STRIP * j, secondRow + STRIP * j);
        }
        for (int j = first + diagonal; j < second + diagonal; j++) {
            int across = shape.rowAt(j) + STRIP * first;
            double kept = other[across];
            other[across] = own[secondRow + STRIP * j];
            own[secondRow + STRIP * j] = kept;
        }
        for (int j = second + diagonal; j < shape.boundary() + shape.below(); j++) {
            int row = shape.rowAt(j);
            Vectors.swap(other, row + STRIP * first, row + STRIP * second);
        }
    }
}
