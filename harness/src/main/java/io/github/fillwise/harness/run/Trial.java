package io.github.fillwise.harness.run;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Numbers;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.orderings.Ordering;
import java.util.List;
import java.util.Optional;

/** Solves one system with one ordering and one method, timing each phase and checking the answer. */
public final class Trial {
    /** Far above what a stable method leaves, and far below what a wrong answer does. */
    private static final double LARGEST_BACKWARD_ERROR = 1e-10;

    private final LoadedMatrix matrix;
    private final NotedOrdering ordering;
    private final Method method;
    private final List<double[]> rightHandSides;
    private final Stopwatch analyzing = new Stopwatch();
    private final Stopwatch factoring = new Stopwatch();
    private final Stopwatch solving = new Stopwatch();

    public Trial(LoadedMatrix matrix, Ordering ordering, Method method, List<double[]> rightHandSides) {
        this.matrix = matrix;
        this.ordering = new NotedOrdering(ordering);
        this.method = method;
        this.rightHandSides = rightHandSides;
    }

    /** The columns that describe a matrix. */
    public static Row describe(LoadedMatrix matrix) {
        SparseMatrix stored = matrix.stored();
        return new Row()
                .set(Column.MATRIX, matrix.name())
                .set(Column.N, stored.columns())
                .set(Column.ROWS, stored.rows())
                .set(Column.COLS, stored.columns())
                .set(Column.NONZEROS, stored.nonzeros())
                .set(Column.ENTRIES, stored.entries())
                .set(Column.VALUES, matrix.values());
    }

    /** Does all the work afresh {@code repeats} times, fills in the row, and returns the solutions. */
    public List<double[]> run(int repeats, Row row) {
        method.accept(matrix);
        List<double[]> solutions = runOnce(Optional.of(row));
        for (int repeat = 1; repeat < repeats; repeat++) {
            solutions = runOnce(Optional.empty());
        }
        row.set(Column.ANALYZE_S, analyzing.minimum())
                .set(Column.FACTOR_S, factoring.minimum())
                .set(Column.SOLVE_S, solving.minimum())
                .set(Column.REPEATS, repeats);
        check(solutions, row);
        return solutions;
    }

    private List<double[]> runOnce(Optional<Row> described) {
        Method.Analyzed analyzed = analyzing.time(() -> method.analyze(matrix, ordering));
        described.ifPresent(ordering::describe);
        described.ifPresent(analyzed::describe);
        Method.Factored factored = factoring.time(analyzed::factor);
        List<double[]> solutions = solving.time(() -> factored.solveAll(rightHandSides));
        described.ifPresent(factored::describe);
        return solutions;
    }

    private void check(List<double[]> solutions, Row row) {
        double error = 0;
        for (int k = 0; k < solutions.size(); k++) {
            error = Math.max(error, matrix.general().backwardError(solutions.get(k), rightHandSides.get(k)));
        }
        row.set(Column.BACKWARD_ERROR, error).set(Column.STATUS, Status.OK);
        if (!(error <= LARGEST_BACKWARD_ERROR)) {
            row.set(Column.STATUS, Status.INACCURATE)
                    .set(Column.MESSAGE, "the solution is wrong: its backward error is " + Numbers.format(error));
        }
    }
}
