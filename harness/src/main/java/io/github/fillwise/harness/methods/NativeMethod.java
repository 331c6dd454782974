package io.github.fillwise.harness.methods;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.LuMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Locale;
import java.util.Optional;

/** A solver of SuiteSparse. One process serves all the runs of a case, so that it warms up as the JVM does. */
final class NativeMethod implements Method {
    /** The solvers that the driver knows. */
    enum Solver {
        CHOLMOD,
        KLU,
        UMFPACK
    }

    private final Solver solver;
    private final int threads;
    private Optional<NativeSession> running = Optional.empty();

    NativeMethod(Solver solver, int threads) {
        this.solver = solver;
        this.threads = threads;
    }

    @Override
    public void accept(LoadedMatrix matrix) {
        if (solver == Solver.CHOLMOD) {
            CholeskyAdapter.requireSymmetric(matrix);
        } else {
            new LuAdapter(LuMethod.BLOCK).accept(matrix);
        }
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        boolean ownOrdering =
                ordering == NativeOrdering.DEFAULT || (solver == Solver.CHOLMOD && ordering instanceof NativeOrdering);
        if (running.isEmpty()) {
            long start = System.nanoTime();
            String name = ownOrdering ? ordering.toString() : "given";
            SparseMatrix sent = solver == Solver.CHOLMOD ? matrix.symmetric().lowerTriangle() : matrix.general();
            running = Optional.of(new NativeSession(
                    solver.name().toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT), sent, threads));
            OwnClock.report(start, 0);
        }
        NativeSession session = running.get();
        session.analyze(ownOrdering ? Optional.empty() : Optional.of(order(matrix, ordering)));
        return () -> {
            session.factor();
            return new Factored() {
                @Override
                public double[] solve(double[] b) {
                    return session.solve(b);
                }

                @Override
                public void describe(Row row) {
                    session.describe(
                            row.set(solver == Solver.CHOLMOD ? Column.NNZ_L : Column.NNZ_LU, session.entries()));
                    if (solver == Solver.CHOLMOD) {
                        row.set(Column.FLOPS, session.flops());
                    }
                }
            };
        };
    }

    private Permutation order(LoadedMatrix matrix, Ordering ordering) {
        return solver != Solver.CHOLMOD && ordering instanceof ColumnOrdering columns
                ? columns.orderColumns(matrix.general())
                : ordering.order(matrix.graph());
    }

    @Override
    public void close() {
        running.ifPresent(NativeSession::close);
        running = Optional.empty();
    }
}
