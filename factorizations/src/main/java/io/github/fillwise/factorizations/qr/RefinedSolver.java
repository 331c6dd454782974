package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.qr.AugmentedSolver.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Solves with the live columns of T in the caller's units, and refines until every equation is met. Least squares
 * refines x and the residual together, as the solution of r + T·x = b and Tᵀ·r = 0 (Björck, 1967).
 */
final class RefinedSolver {
    /** The backward error at which refinement stops. */
    private static final double GOAL = 0x1p-48;

    /**
     * The looser goal for uneven rows. Correcting the rounding errors of dependent heavy rows would move the unknowns
     * that light rows decide.
     */
    static final double STIFF_GOAL = 0x1p-43;

    /** A backward error above this is no answer. */
    static final double ACCEPTABLE = 1e-10;

    /** A step may clear only 15 of the 300 digits by which a heavy row's errors exceed a light row. */
    private static final int MAX_STEPS = 40;

    /**
     * So many steps are enough for an equilibrated matrix. More would only delay an inconsistent system, which takes
     * them all.
     */
    private static final int CONSISTENT_STEPS = 3;

    /** Unknowns count as at least this share of the largest, since those that should be zero have no right digit. */
    private static final double NEGLIGIBLE = 0x1p-30;

    private final SparseMatrix t;
    private final AugmentedSolver solver;
    private final IntPredicate live;
    private final double[] rowFactors;
    private final double[] columnFactors;
    private final boolean evenRows;
    private final double goal;

    /** The units in which an unknown may be called negligible. It has to be so in all of them. */
    private final List<double[]> columnUnits = new ArrayList<>();

    private final List<double[]> rowUnits = new ArrayList<>();

    /** An approximation, its backward error, and the way to the next one. */
    private record Step<S>(S solution, double error, Supplier<Step<S>> next) {}

    /**
     * Wraps a solver.
     *
     * @param scaled T; only {@link #solveIfConsistent} allows its rows to be scaled
     * @param live the columns that the solver has to use
     * @param equilibration that of T, if its rows are uneven
     */
    RefinedSolver(ScaledMatrix scaled, AugmentedSolver solver, IntPredicate live, Optional<Scaling> equilibration) {
        t = scaled.matrix();
        this.solver = solver;
        this.live = live;
        rowFactors = scaled.scaling().rows();
        columnFactors = scaled.scaling().columns();
        evenRows = equilibration.isEmpty();
        goal = evenRows ? GOAL : STIFF_GOAL;
        double[] callersUnits = Vectors.over(Vectors.ones(t.columns()), columnFactors);
        Collections.addAll(columnUnits, callersUnits, Vectors.ones(t.columns()));
        Collections.addAll(rowUnits, Vectors.ones(t.rows()), Scaling.rowFactors(t, callersUnits));
        equilibration.ifPresent(scaling -> {
            columnUnits.add(Vectors.over(scaling.columns(), columnFactors));
            rowUnits.add(scaling.rows());
        });
    }

    /** The x of least ‖b − T·x‖₂ that is zero in the dead columns, and its residual. */
    Fit leastSquares(double[] b) {
        double[] ones = Vectors.ones(b.length);
        int shift = ScaledMatrix.centringShift(b, ones);
        double[] f = ScaledMatrix.scale(b, ones, shift);
        Fit fit = refine(fitStep(firstFit(f), f));
        return new Fit(
                ScaledMatrix.scale(fit.x(), columnFactors, -shift), ScaledMatrix.scale(fit.residual(), ones, -shift));
    }

    /** The r of least norm that meets the live equations of Tᵀ·r = b. */
    double[] leastNorm(double[] b) {
        int shift = ScaledMatrix.centringShift(b, columnFactors);
        double[] g = ScaledMatrix.scale(b, columnFactors, shift);
        return ScaledMatrix.scale(refine(normStep(solver.leastNorm(g), g)), Vectors.ones(t.rows()), -shift);
    }

    /** An x that meets every equation of T·x = b, if there is one. The weights of the rows do not matter then. */
    Optional<double[]> solveIfConsistent(double[] b) {
        int shift = ScaledMatrix.centringShift(b, rowFactors);
        double[] f = ScaledMatrix.scale(b, rowFactors, shift);
        double[] x = solver.leastSquares(f);
        for (int step = 0; step < CONSISTENT_STEPS; step++) {
            Defect rows = Defect.of(t, x, sizes(x, columnUnits), f);
            if (rows.error() <= goal) {
                return Optional.of(ScaledMatrix.scale(x, columnFactors, -shift));
            }
            Vectors.addMultiple(x, 1, solver.leastSquares(rows.above(goal / 4)));
        }
        return Optional.empty();
    }

    /** What {@link #leastNorm} gives, if that meets the dead equations too. */
    Optional<double[]> leastNormIfConsistent(double[] b) {
        int shift = ScaledMatrix.centringShift(b, columnFactors);
        double[] g = ScaledMatrix.scale(b, columnFactors, shift);
        double[] r = improve(normStep(solver.leastNorm(g), g)).solution();
        return Defect.ofTransposed(t, column -> true, r, sizes(r, rowUnits), g).error() <= STIFF_GOAL
                ? Optional.of(ScaledMatrix.scale(r, rowFactors, -shift))
                : Optional.empty();
    }

    /** Subtraction gives the residual for less than Q does, but not the tiny one of a heavy row. */
    private Fit firstFit(double[] b) {
        if (!evenRows) {
            return solver.solveAugmented(b, new double[t.columns()]);
        }
        double[] x = solver.leastSquares(b);
        return new Fit(x, Defect.of(t, x, sizes(x, columnUnits), b).above(goal));
    }

    private Step<Fit> fitStep(Fit fit, double[] b) {
        double[] r = fit.residual();
        Defect rows = Defect.of(t, fit.x(), sizes(fit.x(), columnUnits), Vectors.minus(b, r));
        Arrays.setAll(rows.terms(), i -> rows.terms()[i] + Math.abs(r[i]));
        Defect columns = Defect.ofTransposed(t, live, r, residualSizes(r, rows.terms()), new double[t.columns()]);
        return new Step<>(fit, Math.max(rows.error(), columns.error()), () -> {
            Fit next = solver.solveAugmented(rows.above(goal / 4), columns.above(goal / 4));
            Vectors.addMultiple(next.x(), 1, fit.x());
            Vectors.addMultiple(next.residual(), 1, r);
            return fitStep(next, b);
        });
    }

    /**
     * |r|, raised for the residuals that should be zero. What is negligible is judged by the lightest row that shares a
     * column, since a heavy row's own terms would excuse anything.
     */
    private double[] residualSizes(double[] r, double[] rowTerms) {
        double[] floor = new double[r.length];
        Arrays.fill(floor, Double.MAX_VALUE);
        for (int j = 0; j < t.columns(); j++) {
            double lightest = lightestTerm(j, rowTerms);
            for (int p = t.start(j), end = t.end(j); p < end; p++) {
                double size = lightest / Math.abs(t.valueAt(p));
                floor[t.rowAt(p)] = size < floor[t.rowAt(p)] ? size : floor[t.rowAt(p)];
            }
        }
        Arrays.setAll(floor, i -> Math.abs(r[i]) + NEGLIGIBLE * floor[i]);
        return floor;
    }

    private double lightestTerm(int column, double[] rowTerms) {
        double least = Double.POSITIVE_INFINITY;
        for (int p = t.start(column), end = t.end(column); p < end; p++) {
            if (t.valueAt(p) != 0) {
                least = Math.min(least, Math.abs(t.valueAt(p)) * rowTerms[t.rowAt(p)]);
            }
        }
        return least;
    }

    private Step<double[]> normStep(double[] r, double[] g) {
        Defect equations = Defect.ofTransposed(t, live, r, sizes(r, rowUnits), g);
        return new Step<>(r, equations.error(), () -> {
            double[] next = solver.leastNorm(equations.above(goal / 4));
            Vectors.addMultiple(next, 1, r);
            return normStep(next, g);
        });
    }

    /** The best step before the goal is reached, progress stalls, or the steps run out. */
    private <S> Step<S> improve(Step<S> first) {
        Step<S> best = first;
        Step<S> step = first;
        for (int count = 0; count < MAX_STEPS && best.error() > goal; count++) {
            Interrupts.check();
            step = step.next().get();
            boolean stalled = best.error() <= ACCEPTABLE && !(step.error() < best.error() / 2);
            best = step.error() < best.error() ? step : best;
            if (stalled) {
                break;
            }
        }
        return best;
    }

    /** The best solution that refinement finds, which has to be acceptable. */
    private <S> S refine(Step<S> first) {
        Step<S> best = improve(first);
        if (best.error() > ACCEPTABLE) {
            throw new InaccurateSolutionException(String.format(
                    Locale.ROOT,
                    "least squares found no accurate solution: the backward error of one equation stays at %.1e",
                    best.error()));
        }
        return best.solution();
    }

    /** |x|, raised to what is negligible beside its largest entry. */
    private static double[] sizes(double[] x, List<double[]> unitSystems) {
        double[] floor = new double[x.length];
        Arrays.fill(floor, Double.MAX_VALUE);
        for (double[] units : unitSystems) {
            double level = NEGLIGIBLE * Vectors.maxNorm(Vectors.over(x, units));
            for (int j = 0; j < x.length; j++) {
                // Units beyond the range of a double give 0 or NaN, and then have no say.
                double size = level * units[j];
                floor[j] = size > 0 && size < floor[j] ? size : floor[j];
            }
        }
        Arrays.setAll(floor, j -> Math.abs(x[j]) + (floor[j] < Double.MAX_VALUE ? floor[j] : 0));
        return floor;
    }
}
