package io.github.fillwise.factorizations.qr.householder;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.tree.TaskTree;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One walk up the tree, with all that its fronts share. */
final class QrJob {
    final QrPlan plan;
    final SparseMatrix matrix;
    final RowPivoting pivoting;
    final Team team;
    final Supplier<Kernel> kernels;

    final FinishedFront[] fronts;

    /** The bytes that each finished front holds. */
    final long[] bytes;

    /** R's diagonal entry for each column of A. */
    final double[] diagonal;

    /** The strips that each front passes on, with a margin at either end, until its parent has them, or null. */
    final double[][][] passed;

    /** Each row's place in its front. */
    final int[] placeOfRow;

    private final Queue<Panel> idlePanels = new ConcurrentLinkedQueue<>();

    QrJob(QrPlan plan, SparseMatrix matrix, RowPivoting pivoting, Team team, Supplier<Kernel> kernels) {
        this.plan = plan;
        this.matrix = matrix;
        this.pivoting = pivoting;
        this.team = team;
        this.kernels = kernels;
        fronts = new FinishedFront[plan.tree.size];
        bytes = new long[plan.tree.size];
        diagonal = new double[matrix.columns()];
        passed = new double[plan.tree.size][][];
        placeOfRow = new int[matrix.rows()];
    }

    QrJob run(TaskTree tasks) {
        tasks.runUpward(
                team,
                task -> withPanel(panel -> {
                    for (int s = tasks.first(task); s < tasks.end(task); s++) {
                        factor(s, panel);
                    }
                }));
        return this;
    }

    private void factor(int s, Panel panel) {
        ActiveFront front = new ActiveFront(this, s);
        front.factor(panel);
        fronts[s] = front.finished;
        bytes[s] = front.finished.bytes();
        for (int k = 0; k < front.finished.pivots; k++) {
            diagonal[plan.tree.permutation.get(plan.tree.firstColumn[s] + k)] = front.finished.diagonal(k);
        }
        if (front.finished.passedRows() == 0) {
            passed[s] = null;
        }
        for (int p = plan.tree.children.start(s); p < plan.tree.children.end(s); p++) {
            passed[plan.tree.children.item(p)] = null;
        }
    }

    void withPanel(Consumer<Panel> work) {
        Panel panel = Objects.requireNonNullElseGet(idlePanels.poll(), Panel::new);
        work.accept(panel);
        idlePanels.add(panel);
    }
}
