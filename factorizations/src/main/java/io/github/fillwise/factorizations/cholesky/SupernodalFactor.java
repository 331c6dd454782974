package io.github.fillwise.factorizations.cholesky;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.front.Front;
import io.github.fillwise.factorizations.front.FrontPlan;
import io.github.fillwise.factorizations.front.FrontShape;
import io.github.fillwise.factorizations.front.TreeWalk;
import io.github.fillwise.factorizations.front.UpdateStack;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.kernel.Kernels;
import io.github.fillwise.factorizations.tree.TaskTree;
import io.github.fillwise.factorizations.tuning.Tuning;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** L as one dense panel for each supernode, so that it may hold any number of entries. */
public final class SupernodalFactor implements TriangularFactor {
    /** Entries this far below the square root of every diagonal entry cannot affect the answer. */
    private static final double NEGLIGIBLE = 0x1p-400;

    private final FrontPlan plan;
    private final UpdateStack stack;
    private final TaskTree tasks;
    private final Supplier<Kernel> kernels;
    private final double[][] panels;
    private final double[] pivots;
    private String kernel;

    /** An empty factor, for {@link #factor} to fill. */
    public SupernodalFactor(FrontPlan plan, int threads, Supplier<Kernel> kernels) {
        this.plan = plan;
        this.kernels = kernels;
        stack = plan.stack(threads);
        tasks = stack.tasks;
        panels = new double[plan.tree.size][];
        pivots = new double[plan.tree.supernodeOf.length];
    }

    /** Factors a matrix with the plan's pattern, over whatever this held before. */
    public void factor(SymmetricMatrix matrix, Pivots check) {
        Kernels.announce(plan.flops);
        kernel = Kernels.describe(kernels.get());
        try (Team team = new Team(tasks.threads())) {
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
        try (Team team = solveTeam()) {
            forward(team, x);
        }
    }

    @Override
    public void solveUpper(double[] x) {
        try (Team team = solveTeam()) {
            backward(team, x);
        }
    }

    @Override
    public void solveBoth(double[] x) {
        try (Team team = solveTeam()) {
            forward(team, x);
            backward(team, x);
        }
    }

    /** Threads take separate groups of right-hand sides, whose grouping does not affect their bits. */
    @Override
    public double[][] solveAll(double[][] b) {
        if (b.length < STRIP / 2) {
            return TriangularFactor.super.solveAll(b);
        }
        Kernels.announce(4 * plan.panelEntries * b.length);
        int strips = (b.length + STRIP - 1) / STRIP;
        int size = Math.min(Tuning.MAX_GROUP, STRIP * ((strips + tasks.threads() - 1) / tasks.threads()));
        try (Team team = new Team(tasks.threads())) {
            return team
                    .map((b.length + size - 1) / size, g -> {
                        double[][] group = Arrays.copyOfRange(b, g * size, Math.min(b.length, (g + 1) * size));
                        return new BlockSubstitution(plan, panels, kernels.get(), team, group.length).solve(group);
                    })
                    .stream()
                    .flatMap(Stream::of)
                    .toArray(double[][]::new);
        }
    }

    private void forward(Team team, double[] x) {
        Kernels.announce(4 * plan.panelEntries);
        double[][] sums = new double[panels.length][];
        tasks.runUpward(team, task -> substitution(x).forward(tasks.first(task), tasks.end(task), sums));
    }

    private void backward(Team team, double[] x) {
        tasks.runDownward(team, task -> substitution(x).backward(tasks.first(task), tasks.end(task)));
    }

    private Team solveTeam() {
        return new Team(plan.panelEntries < Tuning.PARALLEL_SOLVE ? 1 : tasks.threads());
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
            FrontShape shape = plan.shapes[s];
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
    public String kernel() {
        return kernel;
    }

    @Override
    public long storedEntries() {
        return plan.panelEntries;
    }

    @Override
    public long workingStorage() {
        return stack.workingStorage;
    }
}
