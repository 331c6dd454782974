package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.cholesky.inverse.Inversion;
import io.github.fillwise.factorizations.cholesky.inverse.SupernodalInversion;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.Panels;
import io.github.fillwise.factorizations.multifrontal.front.TreeWalk;
import io.github.fillwise.factorizations.multifrontal.front.UpdateStack;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.function.Supplier;

/** L as one dense panel for each supernode, so that it may hold any number of entries. */
public final class SupernodalFactor implements TriangularFactor, EditableColumns {
    /** When a pivot that is not positive ends the work. */
    public enum Refusal {
        /** At the end, so that the same row is named on any number of threads. */
        NAMING_THE_FIRST,
        /** After its own front, for a caller who only needs to know. */
        AT_ONCE
    }

    private final FrontPlan plan;
    private final UpdateStack stack;
    private final Supplier<Kernel> kernels;
    private final double[][] panels;
    private final Panels l;
    private final double[] pivots;
    private final Refusal refusal;
    private String kernel;

    /** Null until the second factorization, so that a factor that is made once does not hold on to the stack. */
    private TreeWalk.Rooms keptRooms;

    /** An empty factor, for {@link #factor} to fill. */
    public SupernodalFactor(FrontPlan plan, Threads threads, Supplier<Kernel> kernels, Refusal refusal) {
        this.plan = plan;
        this.refusal = refusal;
        this.kernels = kernels;
        stack = plan.stack(threads);
        panels = new double[plan.tree.size][];
        l = new Panels(plan.layout, panels, stack.tasks, kernels);
        pivots = new double[plan.tree.supernodeOf.length];
    }

    @Override
    public void factor(LowerValues matrix, Pivots check) {
        TreeWalk.Rooms rooms = keptRooms != null ? keptRooms : new TreeWalk.Rooms(plan, stack);
        boolean isRepeated = kernel != null;
        // A failure may leave NaNs in the stack, which the vector kernel's masks would let through.
        keptRooms = null;
        Kernels.announce(plan.flops);
        kernel = Kernels.describe(kernels.get());
        try (Team team = stack.tasks.threads().team()) {
            CholeskyFront.Job job = new CholeskyFront.Job(team, kernels, pivots, negligibleEntry(check.diagonal()));
            TreeWalk walk = new TreeWalk(plan, stack, team, rooms);
            walk.runTasks(() -> {
                CholeskyFront front = new CholeskyFront(job, walk);
                return s -> {
                    panels[s] = plan.emptyPanel(s, panels[s]);
                    plan.addEntries(s, matrix, panels[s]);
                    front.eliminate(s, panels[s], plan.tree.firstColumn[s]);
                    if (refusal == Refusal.AT_ONCE) {
                        requirePositivePivots(s);
                    }
                };
            });
        }
        for (int row = 0; row < pivots.length; row++) {
            check.accept(row, pivots[permutation().positionOf(row)]);
        }
        check.requireAllPositive();
        keptRooms = isRepeated ? rooms : null;
    }

    private void requirePositivePivots(int s) {
        for (int k = plan.tree.firstColumn[s]; k < plan.tree.firstColumn[s + 1]; k++) {
            if (!(pivots[k] > 0)) {
                throw NotPositiveDefiniteException.negativePivot(permutation().get(k), pivots[k]);
            }
        }
    }

    private static double negligibleEntry(double[] diagonal) {
        double least = 1;
        for (double entry : diagonal) {
            least = entry < least ? entry : least;
        }
        return Tuning.NEGLIGIBLE_ENTRY * Math.sqrt(Math.max(least, 0));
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
    public TreeSolves tree() {
        return l.tree();
    }

    @Override
    public double diagonal(int column) {
        return Math.sqrt(pivots[column]);
    }

    @Override
    public int readRows(int column, int[] rows) {
        int s = plan.tree.supernodeOf[column];
        int own = plan.tree.firstColumn[s + 1] - column;
        for (int p = 0; p < own; p++) {
            rows[p] = column + p;
        }
        int below = plan.layout.shapes()[s].below();
        System.arraycopy(plan.layout.rows(), plan.layout.rowStart()[s], rows, own, below);
        return own + below;
    }

    @Override
    public void readColumn(int column, double[] entries) {
        int s = plan.tree.supernodeOf[column];
        FrontShape shape = plan.layout.shapes()[s];
        double[] panel = panels[s];
        int own = shape.padding() + column - plan.tree.firstColumn[s];
        int end = shape.boundary() + shape.below();
        entries[0] = pivots[column];
        int place = own + 1;
        while (place < end) {
            int stripEnd = Math.min(end, (place | (Kernel.STRIP - 1)) + 1);
            int shift = shape.rowAt(place) + Kernel.STRIP * own - place;
            for (; stripEnd - place > 0; place++) {
                entries[place - own] = panel[shift + place];
            }
        }
    }

    @Override
    public void writeColumn(int column, double[] entries, int from) {
        int s = plan.tree.supernodeOf[column];
        FrontShape shape = plan.layout.shapes()[s];
        double[] panel = panels[s];
        int own = shape.padding() + column - plan.tree.firstColumn[s];
        int end = shape.boundary() + shape.below();
        pivots[column] = entries[from];
        panel[shape.rowAt(own) + Kernel.STRIP * own] = 1 / diagonal(column);
        int place = own + 1;
        while (place < end) {
            int stripEnd = Math.min(end, (place | (Kernel.STRIP - 1)) + 1);
            int shift = shape.rowAt(place) + Kernel.STRIP * own - place;
            for (; stripEnd - place > 0; place++) {
                panel[shift + place] = entries[from + place - own];
            }
        }
    }

    @Override
    public void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int column = 0; column < pivots.length; column++) {
            consumer.accept(column, column, diagonal(column));
        }
        l.forEachBelowDiagonal(consumer);
    }

    @Override
    public Inversion inversion() {
        return new SupernodalInversion(plan, panels, kernels);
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
