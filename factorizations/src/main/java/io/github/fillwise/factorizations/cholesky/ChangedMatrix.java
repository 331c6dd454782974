package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * An immutable sum of a matrix and terms of rank one. The terms wait until they have as many entries as the matrix, so
 * memory stays bounded, and the pass that adds them costs each term no more than a multiple of its own size. The sum is
 * kept in twice the precision, since the trace of a large term that came and went could make a singular matrix regular.
 */
final class ChangedMatrix {
    private final LowerValues base;

    /** What rounding has left out of the lower triangle of {@link #base}, if that is itself a sum. */
    private final Optional<SparseMatrix> remainder;

    /** Null if no term waits. */
    private final Link latest;

    private final long waitingEntries;

    private record Link(RankOneTerm term, Link earlier) {}

    ChangedMatrix(LowerValues base) {
        this(base, Optional.empty(), null, 0);
    }

    private ChangedMatrix(LowerValues base, Optional<SparseMatrix> remainder, Link latest, long waitingEntries) {
        this.base = base;
        this.remainder = remainder;
        this.latest = latest;
        this.waitingEntries = waitingEntries;
    }

    ChangedMatrix plus(List<RankOneTerm> terms) {
        ChangedMatrix changed = this;
        for (RankOneTerm term : terms) {
            if (term.lowerEntries() > 0) {
                changed = changed.plus(term);
            }
        }
        return changed;
    }

    private ChangedMatrix plus(RankOneTerm term) {
        ChangedMatrix longer =
                new ChangedMatrix(base, remainder, new Link(term, latest), waitingEntries + term.lowerEntries());
        return longer.waitingEntries > base.entries() ? longer.folded() : longer;
    }

    SymmetricMatrix sum() {
        return (latest == null ? this : folded()).base.matrix();
    }

    /** The same matrix with no term waiting. The terms are added in the order in which they came. */
    private ChangedMatrix folded() {
        Deque<RankOneTerm> terms = new ArrayDeque<>();
        for (Link link = latest; link != null; link = link.earlier()) {
            terms.addFirst(link.term());
        }
        SparseMatrix start = base.matrix().lowerTriangle();
        MatrixBuilder widened = new MatrixBuilder(start.rows(), start.columns());
        start.forEach(widened::add);
        terms.forEach(term -> term.forEachProduct((i, j, left, right) -> widened.add(i, j, 0)));

        CompensatedSums sums = new CompensatedSums(widened.build());
        remainder.ifPresent(lost -> lost.forEach(sums::add));
        terms.forEach(term -> term.forEachProduct(sums::addProduct));
        return new ChangedMatrix(
                new LowerValues(SymmetricMatrix.ofLowerTriangle(sums.rounded())),
                Optional.of(sums.remainder()),
                null,
                0);
    }
}
