package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.front.Front;
import io.github.fillwise.factorizations.front.FrontPlan;
import io.github.fillwise.factorizations.front.Panels;
import io.github.fillwise.factorizations.front.TreeWalk;
import io.github.fillwise.factorizations.front.UpdateStack;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.kernel.Kernels;
import java.util.Arrays;
import java.util.function.Supplier;

/** L as one dense panel for each supernode, so that it may hold any number of entries. */
public final class SupernodalFactor implements TriangularFactor {
    /** Entries this far below the square root of every diagonal entry cannot affect the answer. */
    private static final double NEGLIGIBLE = 0x1p-400;

    private final FrontPlan plan;
    private final UpdateStack stack;
    private final Supplier<Kernel> kernels;
    private final double[][] panels;
    private final Panels l;
    private final double[] pivots;
    private String kernel;

    /** An empty factor, for {@link #factor} to fill. */
    public SupernodalFactor(FrontPlan plan, int threads, Supplier<Kernel> kernels) {
        this.plan = plan;
        this.kernels = kernels;
        stack = plan.stack(threads);
        panels = new double[plan.tree.size][];
        l = new Panels(plan.layout, panels, stack.tasks, kernels);
        pivots = new double[plan.tree.supernodeOf.length];
    }

    /** Factors a matrix with the plan's pattern, over whatever this held before. */
    public void factor(SymmetricMatrix matrix, Pivots check) {
        Kernels.announce(plan.flops);
        kernel = Kernels.describe(kernels.get());
        try (Team team = new Team(stack.tasks.threads())) {
            CholeskyFront.Job job = new CholeskyFront.Job(team, kernels, pivots, negligibleEntry(check.diagonal()));
            TreeWalk walk = new TreeWalk(plan, stack, team);
            walk.run(s -> {
                plan.addEntries(s, matrix.lowerTriangle(), emptyPanel(s));
                new CholeskyFront(job, new Front(walk, s, panels[s]), plan.tree.firstColumn[s]).eliminate();
            });
        }
        for (int row = 0; row < pivots.length; row++) {
            check.accept(row, pivots[permutation().positionOf(row)]);
        }
        check.requireAllPositive();
    }

    private double[] emptyPanel(int s) {
        if (panels[s] == null) {
            panels[s] = new double[(int) plan.shapes[s].panelSize()];
        } else {
            Arrays.fill(panels[s], 0);
        }
        return panels[s];
    }

    private static double negligibleEntry(double[] diagonal) {
        double least = 1;
        for (double entry : diagonal) {
            least = entry < least ? entry : least;
        }
        return NEGLIGIBLE * Math.sqrt(Math.max(least, 0));
    }

    @Override
    public Permutation permutation() {
        return plan.tree.permutation;
    }

    @Override
    public void solveLower(double[] x) {
        try (Team team = l.solveTeam()) {
            l.forward(team, x);
        }
    }

    @Override
    public void solveUpper(double[] x) {
        try (Team team = l.solveTeam()) {
            l.backward(team, x);
        }
    }

    @Override
    public void solveBoth(double[] x) {
        try (Team team = l.solveTeam()) {
            l.forward(team, x);
            l.backward(team, x);
        }
    }

    @Override
    public double[][] solveAll(double[][] b) {
        return Panels.fillsAStrip(b.length) ? l.solveAll(b, strip -> {}) : TriangularFactor.super.solveAll(b);
    }

    @Override
    public double diagonal(int column) {
        return Math.sqrt(pivots[column]);
    }

    @Override
    public void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int column = 0; column < pivots.length; column++) {
            consumer.accept(column, column, diagonal(column));
        }
        l.forEachBelowDiagonal(consumer);
    }

    @Override
    public String kernel() {
        return kernel;
    }

    @Override
    public long storedEntries() {
        return plan.layout.entries();
    }

    @Override
    public long workingStorage() {
        return stack.workingStorage;
    }
}
