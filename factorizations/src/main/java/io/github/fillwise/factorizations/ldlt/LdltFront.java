package io.github.fillwise.factorizations.ldlt;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.front.Front;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.GrowingPanels;
import io.github.fillwise.factorizations.multifrontal.front.PivotBlock;
import io.github.fillwise.factorizations.multifrontal.front.PivotSearch;

/** The pivots of LDLᵀ in one front. The block holds W = L·D. One object serves front after front, on one thread. */
final class LdltFront implements PivotSearch {
    final LdltJob job;
    final PivotBlock block = new PivotBlock();
    private final TileStep tileStep;
    private final ColumnStep columnStep;
    Front front;
    FrontShape shape;
    double[] panel;

    /** The plan's column at each place. */
    int[] variables = new int[0];

    LdltFront(LdltJob job) {
        this.job = job;
        tileStep = new TileStep(this);
        columnStep = new ColumnStep(this);
    }

    void open(Front assembled, GrowingPanels factor) {
        front = assembled;
        shape = front.shape;
        panel = front.panel;
        block.open(shape);
        variables = factor.candidates(front, variables);
    }

    @Override
    public boolean eliminateTile(int untried) {
        return tileStep.run(untried);
    }

    @Override
    public boolean eliminateCandidate() {
        return columnStep.run();
    }

    @Override
    public void subtractBlock() {
        front.subtractBlock(job.kernels(), block);
        block.start = block.end;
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

    @Override
    public void swap(int first, int second) {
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
