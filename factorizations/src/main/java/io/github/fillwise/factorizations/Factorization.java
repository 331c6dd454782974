package io.github.fillwise.factorizations;

/**
 * The closed set of factors that {@link Solver#factor} returns.
 *
 * @deprecated Use {@link Factor}, which {@link Solver#standard} gives for every family.
 */
@Deprecated
public sealed interface Factorization extends Factor permits CholeskyFactor, LuFactor, LeastSquaresFactor {
    /** Returns the family that made this factor. */
    default Solver.Kind kind() {
        return this instanceof CholeskyFactor
                ? Solver.Kind.CHOLESKY
                : this instanceof LuFactor ? Solver.Kind.LU : Solver.Kind.LEAST_SQUARES;
    }

    @Override
    boolean isNearlySingular();

    @Override
    double[] solve(double[] b);
}
