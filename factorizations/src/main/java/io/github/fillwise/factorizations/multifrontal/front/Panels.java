package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Spares;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.factorizations.multifrontal.tree.TaskTree;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lower triangular factor L as one dense panel for each supernode, and the solves with it. */
public final class Panels {
    private final PanelLayout layout;
    private final double[][] values;
    private final TaskTree tasks;
    private final Supplier<Kernel> kernels;
    private final Spares<Substitution.Workspace> workspaces;
    private final Spares<double[]> spareSums;

    public Panels(PanelLayout layout, double[][] values, TaskTree tasks, Supplier<Kernel> kernels) {
        this.layout = layout;
        this.values = values;
        this.tasks = tasks;
        this.kernels = kernels;
        workspaces = new Spares<>(() -> new Substitution.Workspace(layout));
        spareSums = new Spares<>(() -> new double[layout.rowStart()[values.length]]);
    }

    public PanelLayout layout() {
        return layout;
    }

    double[][] values() {
        return values;
    }

    /** The threads that a solve with one right-hand side is worth. */
    public Team solveTeam() {
        return (layout.entries() < Tuning.PARALLEL_SOLVE ? Threads.ONE : tasks.threads()).team();
    }

    /** Overwrites x with L⁻¹·x. */
    public void forward(Team team, double[] x) {
        Kernels.announce(4 * layout.entries());
        double[] sums = spareSums.take();
        tasks.runUpward(team, task -> substitute(x, sweep -> sweep.forward(tasks.first(task), tasks.end(task), sums)));
        spareSums.giveBack(sums);
    }

    /** Overwrites x with L⁻ᵀ·x. */
    public void backward(Team team, double[] x) {
        tasks.runDownward(team, task -> substitute(x, sweep -> sweep.backward(tasks.first(task), tasks.end(task))));
    }

    public TreeSolves tree() {
        return new TreeSolves(
                values.length,
                s -> layout.firstColumn()[s],
                s -> tasks.tree.parent[s],
                this::forwardIn,
                this::backwardIn);
    }

    private void forwardIn(int[] nodes, double[] x) {
        Kernels.announce(
                4 * IntStream.of(nodes).mapToLong(s -> values[s].length).sum());
        substitute(x, substitution -> IntStream.of(nodes).forEach(substitution::forwardAlone));
    }

    private void backwardIn(int[] nodes, double[] x) {
        substitute(x, substitution -> {
            for (int k = nodes.length - 1; k >= 0; k--) {
                substitution.backward(nodes[k]);
            }
        });
    }

    private void substitute(double[] x, Consumer<Substitution> sweep) {
        Substitution.Workspace workspace = workspaces.take();
        sweep.accept(new Substitution(layout, values, kernels.get(), x, workspace));
        workspaces.giveBack(workspace);
    }

    /** Whether {@link #solveAll} is faster for this many right-hand sides than a loop. */
    public static boolean fillsAStrip(int rightHandSides) {
        return rightHandSides >= STRIP / 2;
    }

    /**
     * Solves with L and then with Lᵀ, in the caller's numbering. Threads take separate groups of right-hand sides,
     * whose grouping does not affect their bits.
     *
     * @param betweenSweeps gets eight vectors at a time, with entry i of the k-th at {@code 8 * i + k}
     */
    public double[][] solveAll(double[][] b, Consumer<double[]> betweenSweeps) {
        Kernels.announce(4 * layout.entries() * b.length);
        int strips = (b.length + STRIP - 1) / STRIP;
        int threads = tasks.threads().count();
        int size = Math.min(Tuning.MAX_GROUP, STRIP * ((strips + threads - 1) / threads));
        try (Team team = tasks.threads().team()) {
            return team
                    .map((b.length + size - 1) / size, g -> {
                        double[][] group = Arrays.copyOfRange(b, g * size, Math.min(b.length, (g + 1) * size));
                        return new BlockSubstitution(layout, values, kernels.get(), team, group.length)
                                .solve(group, betweenSweeps);
                    })
                    .stream()
                    .flatMap(Stream::of)
                    .toArray(double[][]::new);
        }
    }

    /** Visits the stored entries under the diagonal, some of which may be padded zeros. */
    public void forEachBelowDiagonal(SparseMatrix.EntryConsumer consumer) {
        for (int s = 0; s < values.length; s++) {
            FrontShape shape = layout.shapes()[s];
            int placeToRow = layout.firstColumn()[s] - shape.padding();
            for (int own = shape.padding(); own < shape.boundary(); own++) {
                for (int place = own + 1; place < shape.boundary() + shape.below(); place++) {
                    int below = place - shape.boundary();
                    int row = below < 0 ? placeToRow + place : layout.rows()[layout.rowStart()[s] + below];
                    consumer.accept(row, placeToRow + own, values[s][shape.rowAt(place) + STRIP * own]);
                }
            }
        }
    }
}
