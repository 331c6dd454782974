package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Spares;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.cholesky.inverse.Inversion;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.SparseSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * A Cholesky factor together with the matrix that it stands for, through refactorings and updates. It watches pivots
 * and solutions for signs of singularity, and sums the matrix only when one of them must be followed up.
 *
 * <p>Threads may solve at once, but a change needs the object to itself.
 */
public final class GuardedFactor {
    public final TriangularFactor l;
    public final Pivots pivots;
    private final Supplier<PathUpdate> updater;
    private final Spares<double[]> vectors;
    private final SparseSolver sparse;

    private ChangedMatrix terms;
    private Supplier<Driver<TriangularFactor>> driver;

    /** The copy of a caller's array of values, who is free to change the original. */
    private double[] ownValues = {};

    /** It holds nothing until {@link #factor} is called. The pivots are named in the order of the analysis. */
    public GuardedFactor(TriangularFactor l, Permutation order) {
        this.l = l;
        pivots = new Pivots(order);
        updater = new Lazy<>(() -> new PathUpdate(l, pivots));
        vectors = new Spares<>(() -> new double[order.size()]);
        sparse = new SparseSolver(l.tree(), l.permutation());
    }

    /** Factors a matrix with the analysed pattern, and returns this object. */
    public GuardedFactor factor(SymmetricMatrix a) {
        return factor(new LowerValues(a));
    }

    /** The same for the matrix that has these values in place of the pattern's own. */
    public GuardedFactor factor(SymmetricMatrix pattern, double[] values) {
        if (ownValues.length != values.length) {
            ownValues = new double[values.length];
        }
        System.arraycopy(values, 0, ownValues, 0, values.length);
        return factor(new LowerValues(pattern, ownValues));
    }

    private GuardedFactor factor(LowerValues a) {
        pivots.restart(a);
        l.factor(a, pivots);
        standFor(new ChangedMatrix(a));
        followUpPivots();
        return this;
    }

    /** Adds all the terms, or throws and changes nothing. Doubts about the new pivots wait for the next solve. */
    public GuardedFactor add(List<RankOneTerm> more) {
        standFor(updater.get().apply(more, terms));
        return this;
    }

    private void standFor(ChangedMatrix changed) {
        terms = changed;
        driver = new Lazy<>(() ->
                Driver.ofStable(new SquareEquations(changed.sum(), () -> Scaling.ofDiagonal(pivots.diagonal())), l));
    }

    public Driver<TriangularFactor> driver() {
        return driver.get();
    }

    /** Returns A⁻¹·b in a new array. */
    public double[] solve(double[] b) {
        double[] y = solveInPivotOrder(b);
        double[] x = l.permutation().applyInverse(y);
        vectors.giveBack(y);
        return accept(x, b);
    }

    /** Overwrites x, which may be b, with A⁻¹·b, or throws and leaves it as it was. */
    public double[] solve(double[] b, double[] x) {
        double[] y = solveInPivotOrder(b);
        double[] solution = vectors.take();
        gather(y, l.permutation().inverse(), solution);
        System.arraycopy(accept(solution, b), 0, x, 0, x.length);
        vectors.giveBack(solution);
        vectors.giveBack(y);
        return x;
    }

    /** Returns a spare vector, which the caller gives back. */
    private double[] solveInPivotOrder(double[] b) {
        double[] y = vectors.take();
        gather(b, l.permutation(), y);
        l.solveBoth(y);
        return y;
    }

    private static void gather(double[] source, Permutation order, double[] target) {
        for (int k = 0; k < target.length; k++) {
            target[k] = source[order.get(k)];
        }
    }

    /** Only the solve with L can keep to the reach of b, since the whole solution is wanted. */
    public double[] solve(SparseVector b) {
        double[] y = vectors.take();
        sparse.solveLower(b, y);
        l.solveUpper(y);
        double[] x = l.permutation().applyInverse(y);
        vectors.giveBack(y);
        return accept(x, b.toArray());
    }

    public double[] solveEntries(SparseVector b, int[] wanted) {
        followUpPivots();
        return sparse.solveEntries(b, wanted);
    }

    public SparseVector solveLower(SparseVector y) {
        return sparse.solveLower(y);
    }

    public Inversion inversion() {
        followUpPivots();
        return l.inversion();
    }

    public double[][] solveAll(double[][] b) {
        double[][] x = l.solveAll(b);
        Arrays.setAll(x, k -> accept(x[k], b[k]));
        return x;
    }

    public double[] solveRefined(double[] b) {
        followUpPivots();
        return driver().solve(b);
    }

    /** Cholesky is always stable, so only a singular matrix can spoil a solution. The driver then takes over. */
    private double[] accept(double[] x, double[] b) {
        followUpPivots();
        if (!pivots.suggestSingularity(x, b)) {
            return x;
        }
        Vectors.requireFiniteSolution(x);
        return driver().isNearlySingular() ? driver().solve(b) : x;
    }

    /** The driver logs a warning, once, if it finds the matrix singular. */
    private void followUpPivots() {
        if (pivots.suspectRow().isPresent()) {
            driver().isNearlySingular();
        }
    }
}
