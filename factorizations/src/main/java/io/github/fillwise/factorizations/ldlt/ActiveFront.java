package io.github.fillwise.factorizations.ldlt;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.front.Front;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.GrowingPanels;
import io.github.fillwise.factorizations.multifrontal.front.PivotBlock;

/** A front in the midst of its elimination. The block holds W = L·D. One object serves front after front. */
final class ActiveFront {
    final LdltJob job;
    final PivotBlock block = new PivotBlock();
    Front front;
    FrontShape shape;
    double[] panel;

    /** The plan's column at each place. */
    int[] variables = new int[0];

    ActiveFront(LdltJob job) {
        this.job = job;
    }

    void open(Front assembled, GrowingPanels factor) {
        front = assembled;
        shape = front.shape;
        panel = front.panel;
        block.open(shape);
        variables = factor.candidates(front, variables);
    }

    /** The place of the next pivot. */
    int next() {
        return block.end;
    }

    /** The rows, with the zeros that fill the last strip. */
    int rows() {
        return STRIP * shape.strips();
    }

    /** Loads a column from row {@link #next} down, less the block's contribution. */
    void loadColumn(int column, double[] vector) {
        front.loadColumn(job.kernels().get(), column, block, panel, vector);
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
