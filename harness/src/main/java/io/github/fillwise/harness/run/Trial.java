package io.github.fillwise.harness.run;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Accuracy;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.methods.NoSolution;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves one system with one ordering and one method, timing each phase and checking the answer. */
public final class Trial {
    private final LoadedMatrix matrix;
    private final NotedOrdering ordering;

    /** What the method gets. One that computes this ordering itself must be able to recognize it, so it is not wrapped. */
    private final Ordering handedOver;

    private final Method method;
    private final List<double[]> rightHandSides;
    private final Stopwatch analyzing;
    private final Stopwatch factoring;
    private final Stopwatch solving;

    public Trial(LoadedMatrix matrix, Ordering ordering, Method method, List<double[]> rightHandSides, Clock clock) {
        this.matrix = matrix;
        this.ordering = new NotedOrdering(ordering, clock);
        handedOver = method.computesItself(ordering) ? ordering : this.ordering.noting();
        this.method = method;
        this.rightHandSides = rightHandSides;
        analyzing = new Stopwatch(clock);
        factoring = new Stopwatch(clock);
        solving = new Stopwatch(clock);
    }

    /** The columns that describe a matrix. */
    public static Row describe(LoadedMatrix matrix) {
        SparseMatrix pattern = matrix.pattern();
        return new Row()
                .set(Column.MATRIX, matrix.name())
                .set(Column.N, pattern.columns())
                .set(Column.ROWS, pattern.rows())
                .set(Column.COLS, pattern.columns())
                .set(Column.NONZEROS, pattern.nonzeros())
                .set(Column.ENTRIES, pattern.entries())
                .set(Column.VALUES, matrix.values());
    }

    /** Does all the work afresh in each run, fills in the row, and returns the solutions. */
    public List<double[]> run(Timing timing, Row row, Runnable beforeEachRun) {
        method.accept(matrix);
        List<double[]> solutions = new ArrayList<>();
        try {
            timing.run(
                    () -> {
                        if (!solutions.isEmpty()) {
                            Garbage.collectBetweenRuns();
                        }
                        beforeEachRun.run();
                        List<double[]> latest = runOnce(solutions.isEmpty() ? Optional.of(row) : Optional.empty());
                        ordering.lap();
                        solutions.clear();
                        solutions.addAll(latest);
                    },
                    this::forgetRuns);
        } finally {
            // A case that fails after its ordering still has that time.
            ordering.lap();
            ordering.describeTime(row);
        }
        analyzing.describe(row, Column.ANALYZE_S, Column.ANALYZE_MEDIAN_S, Column.ANALYZE_SPREAD_S);
        factoring.describe(row, Column.FACTOR_S, Column.FACTOR_MEDIAN_S, Column.FACTOR_SPREAD_S);
        solving.describe(row, Column.SOLVE_S, Column.SOLVE_MEDIAN_S, Column.SOLVE_SPREAD_S);
        row.set(Column.REPEATS, solving.runs());
        if (!hasNoSolution(row)) {
            check(solutions, row);
        }
        return solutions;
    }

    private void forgetRuns() {
        List.of(analyzing, factoring, solving).forEach(Stopwatch::clear);
        ordering.forgetRuns();
    }

    /** Only the first run gets a row to describe its analysis and factor in, since all give the same. */
    private List<double[]> runOnce(Optional<Row> described) {
        Method.Analyzed analyzed = analyzing.time(() -> method.analyze(matrix, handedOver));
        described.ifPresent(ordering::describeChoice);
        described.ifPresent(analyzed::describe);
        Method.Factored factored = factor(analyzed, described);
        List<double[]> solutions;
        try {
            solutions = solving.time(() -> factored.solveAll(rightHandSides));
        } finally {
            // Only now, since a factor keeps what it works out for its description, and that would speed the solve.
            described.ifPresent(factored::describe);
        }
        described.ifPresent(row -> describeSolutions(factored, solutions, row));
        return solutions;
    }

    /** Only a singular matrix can have solutions for one right-hand side and none for the next. */
    private void describeSolutions(Method.Factored factored, List<double[]> solutions, Row row) {
        int k = 0;
        do {
            factored.describe(row, solutions.get(k), rightHandSides.get(k));
            NoSolution.judge(row, matrix, rightHandSides.get(k));
        } while (++k < solutions.size() && !row.text(Column.MESSAGE).isEmpty() && !hasNoSolution(row));
    }

    private static boolean hasNoSolution(Row row) {
        return NoSolution.isStatedIn(row.text(Column.MESSAGE));
    }

    private Method.Factored factor(Method.Analyzed analyzed, Optional<Row> described) {
        try {
            return factoring.time(analyzed::factor);
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The row gets the size that the factor would have had, unless the matrix is singular and has no factor.
            if (!(failure instanceof SingularMatrixException)) {
                described.ifPresent(analyzed::forecast);
            }
            throw failure;
        }
    }

    private void check(List<double[]> solutions, Row row) {
        boolean independentRows =
                row.number(Column.RANK).orElse(-1) == matrix.pattern().rows();
        Accuracy worst = Accuracy.ofBackwardError(0);
        for (int k = 0; k < solutions.size(); k++) {
            double[] x = solutions.get(k);
            double[] b = rightHandSides.get(k);
            worst = worst.orWorse(method.check(matrix, x, b));
            if (independentRows) {
                worst = worst.orWorse(method.checkIndependentRows(matrix, x, b));
            }
        }
        worst.describe(row);
    }
}
