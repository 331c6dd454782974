package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.kernel.Kernels;
import io.github.fillwise.factorizations.triangular.Pivots;
import io.github.fillwise.factorizations.triangular.TriangularFactor;
import java.util.function.Supplier;

/** L as one dense panel for each supernode, so that it may hold any number of entries. */
public final class SupernodalFactor implements TriangularFactor {
    private final SupernodalPlan plan;
    private final Schedule schedule;
    private final Supplier<Kernel> kernels;
    private final double[][] panels;
    private final double[] pivots;

    /** An empty factor, for {@link #factor} to fill. */
    public SupernodalFactor(SupernodalPlan plan, int threads, Supplier<Kernel> kernels) {
        this.plan = plan;
        this.kernels = kernels;
        schedule = new Schedule(plan.tree, threads);
        panels = new double[plan.tree.size][];
        pivots = new double[plan.tree.supernodeOf.length];
    }

    /** Factors a matrix with the plan's pattern, over whatever this held before. */
    public void factor(SymmetricMatrix matrix, Pivots check) {
        Kernels.announce(plan.flops);
        try (Team team = new Team(schedule.threads)) {
            new TreeElimination(plan, schedule, matrix, panels, pivots, kernels, team).run();
        }
        for (int row = 0; row < pivots.length; row++) {
            check.accept(row, pivots[permutation().positionOf(row)]);
        }
        check.requireAllPositive();
    }

    @Override
    public Permutation permutation() {
        return plan.tree.permutation;
    }

    @Override
    public void solveLower(double[] x) {
        double[][] sums = new double[panels.length][];
        try (Team team = solveTeam()) {
            schedule.runUpward(team, task -> substitution(x).forward(schedule.first(task), schedule.end(task), sums));
        }
    }

    @Override
    public void solveUpper(double[] x) {
        try (Team team = solveTeam()) {
            schedule.runDownward(team, task -> substitution(x).backward(schedule.first(task), schedule.end(task)));
        }
    }

    /** A solve spends about a cycle on each entry. */
    private Team solveTeam() {
        return new Team(plan.panelEntries < Tuning.PARALLEL_JOB ? 1 : schedule.threads);
    }

    private Substitution substitution(double[] x) {
        return new Substitution(plan, panels, kernels.get(), x);
    }

    @Override
    public double diagonal(int column) {
        return Math.sqrt(pivots[column]);
    }

    @Override
    public void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int column = 0; column < pivots.length; column++) {
            int s = plan.tree.supernodeOf[column];
            FrontShape shape = plan.tree.shapes[s];
            int own = shape.padding() + column - plan.tree.firstColumn[s];
            consumer.accept(column, column, diagonal(column));
            for (int place = own + 1; place < shape.boundary() + shape.below(); place++) {
                int below = place - shape.boundary();
                int row = below < 0 ? column + place - own : plan.rows[plan.rowStart[s] + below];
                consumer.accept(row, column, panels[s][shape.panelAt(place >> 3) + (place & 7) + STRIP * own]);
            }
        }
    }

    @Override
    public long storedEntries() {
        return plan.panelEntries;
    }

    @Override
    public long workingStorage() {
        return schedule.workingStorage();
    }
}
