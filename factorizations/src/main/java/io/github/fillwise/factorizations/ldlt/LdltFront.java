package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.factorizations.multifrontal.front.PivotSearch;

/** The pivots of LDLᵀ in one front. One object serves front after front, on one thread. */
final class LdltFront implements PivotSearch {
    final ActiveFront active;
    private final TileStep tileStep;
    private final ColumnStep columnStep;

    LdltFront(LdltJob job) {
        active = new ActiveFront(job);
        tileStep = new TileStep(active);
        columnStep = new ColumnStep(active);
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
    public void swap(int first, int second) {
        active.swap(first, second);
    }

    @Override
    public void subtractBlock() {
        active.front.subtractBlock(active.job.kernels(), active.block);
        active.block.start = active.block.end;
    }
}
