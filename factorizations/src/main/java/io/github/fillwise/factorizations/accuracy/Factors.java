package io.github.fillwise.factorizations.accuracy;

import java.util.OptionalInt;

/**
 * Step 2: what a family's elimination hands to the {@link Driver}. A column that was zero to rounding has been
 * <em>dropped</em>, and a solve leaves its unknown at zero.
 *
 * @param <F> the implementing type
 */
public interface Factors<F extends Factors<F>> extends Inverse {
    /** One of the dropped columns, in the caller's numbering. */
    default OptionalInt droppedColumn() {
        return OptionalInt.empty();
    }

    /** Whether a pivot was dropped, or is below {@link Tolerances#TINY_PIVOT}. */
    default boolean hasTinyPivot() {
        return false;
    }

    /** Solves that divide by what was left of the dropped pivots, if anything, as inverse iteration needs. */
    default Inverse withDroppedPivots() {
        return this;
    }

    /** Whether the family reports a rank, and so needs all of the null space and not just one vector of it. */
    default boolean countsRank() {
        return false;
    }

    /** These factors, with any pivots dropped that the matrix shows to be rounding errors. */
    F withoutNoisePivots(SquareEquations a);
}
