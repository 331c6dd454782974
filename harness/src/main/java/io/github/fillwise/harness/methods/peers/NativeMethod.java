package io.github.fillwise.harness.methods.peers;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Domain;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.methods.SingularityProbe;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Locale;
import java.util.Optional;

/** A solver of SuiteSparse. One process serves all the runs of a case, so that it warms up as the JVM does. */
public final class NativeMethod implements Method {
    /** The solvers that the driver knows. */
    public enum Solver {
        CHOLMOD,
        KLU,
        UMFPACK
    }

    private final Solver solver;
    private final NativeDriver driver;
    private final int threads;
    private Optional<NativeSession> running = Optional.empty();

    public NativeMethod(Solver solver, NativeDriver driver, int threads) {
        this.solver = solver;
        this.driver = driver;
        this.threads = threads;
    }

    @Override
    public void accept(LoadedMatrix matrix) {
        Domain domain = solver == Solver.CHOLMOD ? Domain.symmetric("Cholesky") : Domain.square("LU");
        domain.formOf(matrix);
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        Optional<String> ownOrdering = ownOrdering(ordering);
        if (running.isEmpty()) {
            SparseMatrix sent = solver == Solver.CHOLMOD ? matrix.symmetric().lowerTriangle() : matrix.general();
            running = Optional.of(NativeSession.start(
                    driver, solver.name().toLowerCase(Locale.ROOT), ownOrdering.orElse("given"), sent, threads));
        }
        NativeSession session = running.get();
        session.analyze(ownOrdering.isPresent() ? Optional.empty() : Optional.of(order(matrix, ordering)));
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
                    SingularityProbe.describe(matrix.general(), this::solve, row);
                }
            };
        };
    }

    /** The driver's name for the ordering, if this solver can compute it itself. */
    private Optional<String> ownOrdering(Ordering ordering) {
        return ordering instanceof NativeOrdering own
                        && (solver == Solver.CHOLMOD || own.kind() == NativeOrdering.Kind.DEFAULT)
                ? Optional.of(own.kind().word())
                : Optional.empty();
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
