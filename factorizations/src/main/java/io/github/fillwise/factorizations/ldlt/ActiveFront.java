package io.github.fillwise.factorizations.ldlt;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.front.Front;
import io.github.fillwise.factorizations.front.FrontShape;
import io.github.fillwise.factorizations.front.PivotBlock;
import io.github.fillwise.factorizations.kernel.Kernel;

/**
 * A front in the midst of its elimination. One object serves front after front.
 *
 * <pre>
 *   columns:  | subtracted | block | candidates | failed | below |
 *          padding       start   next()        end    boundary
 * </pre>
 *
 * <p>The block's L is in the panel and its W = L·D in {@link #block}. The columns after it still lack the block's
 * contribution, all alike, so any two of them can be exchanged.
 */
final class ActiveFront {
    final LdltJob job;
    final PivotBlock block = new PivotBlock();
    Front front;
    FrontShape shape;
    double[] panel;

    /** The plan's column at each place. */
    int[] variables = new int[0];

    /** Candidates from here on have failed in this sweep. */
    int end;

    ActiveFront(LdltJob job) {
        this.job = job;
    }

    void open(Front assembled) {
        front = assembled;
        shape = front.shape;
        panel = front.panel;
        end = shape.boundary();
        block.open(shape);
        if (variables.length < end) {
            variables = new int[2 * end];
        }
    }

    /** The place of the next pivot. */
    int next() {
        return block.end;
    }

    /** The rows, with the zeros that fill the last strip. */
    int rows() {
        return STRIP * shape.strips();
    }

    /**
     * Loads a column from row {@link #next} down, less the block's contribution. The vector needs room for the
     * block's depth after the rows.
     */
    void loadColumn(int column, double[] vector) {
        int diagonalStrip = column >> 3;
        int strips = shape.strips();
        for (int strip = diagonalStrip; strip < strips; strip++) {
            System.arraycopy(panel, shape.panelAt(strip) + STRIP * column, vector, STRIP * strip, STRIP);
        }
        for (int i = next(), row = shape.rowAt(column); i < column; i++) {
            vector[i] = panel[row + STRIP * i];
        }
        int depth = block.depth();
        int multiples = rows();
        for (int k = 0, row = block.rowAt(column); k < depth; k++) {
            vector[multiples + k] = block.values[row + STRIP * k];
        }
        Kernel kernel = job.kernels().get();
        for (int strip = next() >> 3; depth > 0 && strip < strips; strip++) {
            kernel.subtractStripTimes(
                    panel, shape.panelAt(strip) + STRIP * block.start, depth, vector, multiples, STRIP * strip);
        }
    }

    /** Overwrites a column from its diagonal down. What lies above the diagonal in its tile is never read. */
    void storeColumn(int column, double[] vector) {
        for (int strip = column >> 3; strip < shape.strips(); strip++) {
            System.arraycopy(vector, STRIP * strip, panel, shape.panelAt(strip) + STRIP * column, STRIP);
        }
    }

    /** Exchanges the rows and the columns of two candidates, of which {@code first} is not the later. */
    void swap(int first, int second) {
        if (first == second) {
            return;
        }
        IntArrays.swap(variables, first, second);
        int firstRow = shape.rowAt(first);
        int secondRow = shape.rowAt(second);
        for (int j = shape.padding(); j < first; j++) {
            Vectors.swap(panel, firstRow + STRIP * j, secondRow + STRIP * j);
        }
        for (int k = 0; k < block.depth(); k++) {
            Vectors.swap(block.values, block.rowAt(first) + STRIP * k, block.rowAt(second) + STRIP * k);
        }
        Vectors.swap(panel, firstRow + STRIP * first, secondRow + STRIP * second);
        for (int strip = first >> 3; strip < shape.strips(); strip++) {
            int at = shape.panelAt(strip) - STRIP * strip;
            for (int i = Math.max(first + 1, STRIP * strip); i < STRIP * (strip + 1); i++) {
                if (i != second) {
                    Vectors.swap(
                            panel,
                            at + i + STRIP * first,
                            i < second ? secondRow + STRIP * i : at + i + STRIP * second);
                }
            }
        }
    }

    /** Adds the column at {@link #next} to the block, with its entry of D and the one under that. */
    void accept(double diagonal, double subdiagonal) {
        int variable = variables[block.end++];
        job.diagonal()[variable] = diagonal;
        job.subdiagonal()[variable] = subdiagonal;
    }
}
