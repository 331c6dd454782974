package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;

/**
 * T = Q·R, where R has a row for each live column of T. A column is dead if next to nothing is left of it when its
 * turn comes (Heath, 1982). An implementation numbers the rows of R as it likes, and only it reads them by number.
 */
public interface OrthogonalFactor extends AugmentedSolver {
    /**
     * The limit on the entries of a vector of which only the direction matters. It is far from overflow, even after
     * division by a small diagonal.
     */
    double DIRECTION_CEILING = 0x1p400;

    /** Factors matrices of one pattern. */
    @FunctionalInterface
    interface Method {
        /**
         * Factors T, of any shape.
         *
         * @param tolerance a column is dead if no more than this share of its norm is left
         * @param tiers if there are several, each must be eliminated before any lighter one, and what is only the
         *     rounding error of heavy rows must not become a pivot
         */
        OrthogonalFactor factor(SparseMatrix t, double tolerance, RowTiers tiers);
    }

    /** A vector in the basis Q. Its top has the entries that belong to the rows of R, and its rest has the others. */
    record Split(double[] top, double[] rest) {}

    /** The most bytes that the factorization held at once. */
    long peakBytes();

    /** The name of the kernel that did its arithmetic. */
    String kernel();

    /** Returns Qᵀ·f, and leaves f as it is. */
    Split applyTransposedQ(double[] f);

    /** Returns Q times the vector, which it may overwrite. An empty rest stands for zeros. */
    double[] applyQ(Split vector);

    /** Returns R⁻¹·c, scaled down as a whole whenever an entry passes the ceiling. */
    double[] solveR(double[] c, double ceiling);

    /** Returns R⁻ᵀ·g, scaled down as a whole whenever an entry passes the ceiling. */
    double[] solveTransposedR(double[] g, double ceiling);

    /** A square matrix whose column j, if that is dead, is the null vector with 1 at j and 0 at other dead columns. */
    SparseMatrix dependences();

    @Override
    default double[] leastSquares(double[] b) {
        return solveR(applyTransposedQ(b).top(), Double.POSITIVE_INFINITY);
    }

    @Override
    default Fit solveAugmented(double[] f, double[] g) {
        double[] h = solveTransposedR(g, Double.POSITIVE_INFINITY);
        Split rotated = applyTransposedQ(f);
        double[] x = solveR(Vectors.minus(rotated.top(), h), Double.POSITIVE_INFINITY);
        return new Fit(x, applyQ(new Split(h, rotated.rest())));
    }

    @Override
    default double[] leastNorm(double[] g) {
        return applyQ(new Split(solveTransposedR(g, Double.POSITIVE_INFINITY), new double[0]));
    }

    @Override
    default double[] amplify(double[] v) {
        return solveR(solveTransposedR(v, DIRECTION_CEILING), DIRECTION_CEILING);
    }
}
