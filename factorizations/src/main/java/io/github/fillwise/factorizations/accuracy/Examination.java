package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Step 3: what solves show of a matrix, and of the factors that did them. Each finding waits until it is asked for.
 *
 * <p>No x can meet a random b if the matrix is singular, so one solve usually proves it regular. If not, inverse
 * iteration looks for a vector that the matrix itself maps to zero.
 *
 * @param <F> the family's kind of factors
 */
final class Examination<F extends Factors<F>> {
    enum Verdict {
        REGULAR,
        SINGULAR,
        /** The factors are too inaccurate to tell. */
        IN_DOUBT
    }

    /** The whole null space: the pivots that {@code factors} drops, and the directions that no pivot shows. */
    record NullSpace<F>(F factors, NullVectors missed) {}

    /** The first solve only finds the units. */
    private static final int ROUNDS_IN_OTHER_UNITS = 4;

    final F factors;
    private final SquareEquations a;
    private final Supplier<Solution> trial = new Lazy<>(this::solveRandomSystem);
    private final Supplier<Double> error = new Lazy<>(this::measureError);
    private final Supplier<F> cleaned = new Lazy<>(this::dropNoisePivots);
    private final Supplier<Verdict> verdict = new Lazy<>(this::judge);
    private final Supplier<NullSpace<F>> nullSpace = new Lazy<>(this::findNullSpace);

    Examination(SquareEquations a, F factors) {
        this.a = a;
        this.factors = factors;
    }

    /** The backward error of a solve without refinement. */
    double error() {
        return error.get();
    }

    Verdict verdict() {
        return verdict.get();
    }

    NullSpace<F> nullSpace() {
        return nullSpace.get();
    }

    /** Whether solutions can go unmeasured. The residual is held against b, so that a large part of x hides nothing. */
    boolean needsNoRefinement() {
        return factors.droppedColumn().isEmpty()
                && !a.scaling().isWide()
                && trial.get().largestResidual() <= Tolerances.TRUSTED_RESIDUAL;
    }

    /** Solves with A that leave out the whole null space. */
    Inverse deflated() {
        return a.unscaled(nullSpace().missed.deflating(a.scaled(nullSpace().factors)));
    }

    private Solution solveRandomSystem() {
        return solve(Vectors.over(Vectors.random(a.size(), new SplittableRandom(2)), a.weights()));
    }

    /** A random b mostly tries the weakest direction of the factors, and a random x all the others. */
    private double measureError() {
        double[] x = Vectors.random(a.size(), new SplittableRandom(3));
        double solvable =
                solve(a.times(Vectors.times(x, a.scaling().columns()))).error();
        return factors.droppedColumn().isPresent()
                ? solvable
                : Math.max(solvable, trial.get().error());
    }

    private Solution solve(double[] b) {
        return a.measure(factors.solve(b), b);
    }

    private Verdict judge() {
        if (factors.droppedColumn().isPresent()) {
            return error() <= Tolerances.ACCURATE ? Verdict.SINGULAR : Verdict.IN_DOUBT;
        }
        if (provesRegular(trial.get(), a.weights())) {
            return Verdict.REGULAR;
        }
        if (!a.scaling().isWide()
                && a.image(Vectors.over(trial.get().x(), a.scaling().columns())).isZero()) {
            return Verdict.SINGULAR;
        }
        NullVectors found = search(factors, 1);
        if (found.complete() || (a.scaling().isWide() && isRegularInOtherUnits())) {
            return Verdict.REGULAR;
        }
        return found.count() > 0 || cleaned.get().droppedColumn().isPresent() ? Verdict.SINGULAR : Verdict.IN_DOUBT;
    }

    /** Whether the residual of a random b, with the rounding errors in it, is small in units that make b near 1. */
    private static boolean provesRegular(Solution trial, double[] weights) {
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double left = (Math.abs(trial.residual()[i]) + Tolerances.EPSILON * trial.terms()[i]) * weights[i];
            squares += left * left;
        }
        return Double.isFinite(trial.rowError()) && Math.sqrt(squares) <= Tolerances.REGULAR_RESIDUAL;
    }

    /**
     * Each b takes the sizes of its entries from the terms of the last. That is the power method for |A|·|A⁻¹|, whose
     * largest eigenvalue is the condition number in the best units (Bauer, Numer. Math. 5, 1963).
     */
    private boolean isRegularInOtherUnits() {
        SplittableRandom random = new SplittableRandom(4);
        Solution last = trial.get();
        for (int round = 0; round < ROUNDS_IN_OTHER_UNITS && Double.isFinite(last.largestTerms()); round++) {
            double[] sizes = Vectors.divide(last.terms().clone(), Math.sqrt(last.largestTerms()));
            last = Refinement.solve(a, factors, Vectors.times(Vectors.random(a.size(), random), sizes));
            if (provesRegular(last, Vectors.over(Vectors.ones(a.size()), sizes))) {
                return true;
            }
        }
        return false;
    }

    private NullSpace<F> findNullSpace() {
        if (verdict() == Verdict.REGULAR) {
            return new NullSpace<>(factors, NullVectors.NONE);
        }
        return new NullSpace<>(cleaned.get(), search(cleaned.get(), Tolerances.MOST_DEFLATED));
    }

    private F dropNoisePivots() {
        return error() <= Tolerances.ACCURATE ? factors.withoutNoisePivots(a) : factors;
    }

    private NullVectors search(F searched, int most) {
        return NullVectors.search(a, a.scaled(searched), error(), error() <= Tolerances.ACCURATE ? most : 0);
    }
}
