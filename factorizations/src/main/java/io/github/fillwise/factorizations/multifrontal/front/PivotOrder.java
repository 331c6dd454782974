package io.github.fillwise.factorizations.multifrontal.front;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.Advice;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which variables each front came to eliminate, and in what order. A variable is a column of the plan. A front's
 * candidates are those that its children delayed, followed by its own. Those that it cannot eliminate go on to its
 * parent (Duff and Reid, 1983). Threads may record different fronts at once.
 */
final class PivotOrder {
    private final FrontPlan plan;

    /** Each front's candidates, the eliminated ones first; or null if it kept to the plan. */
    private final int[][] variables;

    private final int[] delayed;

    PivotOrder(FrontPlan plan) {
        this.plan = plan;
        variables = new int[plan.tree.size][];
        delayed = new int[plan.tree.size];
    }

    /** The number of candidates that come from the children. */
    int arriving(int s) {
        Buckets children = plan.tree.children;
        int count = 0;
        for (int p = children.start(s); p < children.end(s); p++) {
            count += delayed[children.item(p)];
        }
        return count;
    }

    /** Lists a front's candidates by their places in it. */
    void list(int s, FrontShape shape, int[] byPlace) {
        Buckets children = plan.tree.children;
        int place = shape.padding();
        for (int p = children.start(s); shape.pivots() > plan.tree.pivots(s) && p < children.end(s); p++) {
            int child = children.item(p);
            for (int k = 0; k < delayed[child]; k++) {
                byPlace[place++] = delayedVariable(child, k);
            }
        }
        for (int variable = plan.tree.firstColumn[s]; place < shape.boundary(); variable++) {
            byPlace[place++] = variable;
        }
    }

    /** Notes that a front has eliminated its candidates before the place {@code end}. */
    void record(int s, FrontShape shape, int[] byPlace, int end) {
        delayed[s] = shape.boundary() - end;
        boolean asPlanned = delayed[s] == 0 && shape.pivots() == plan.tree.pivots(s);
        for (int k = 0; asPlanned && k < shape.pivots(); k++) {
            asPlanned = byPlace[shape.padding() + k] == plan.tree.firstColumn[s] + k;
        }
        variables[s] = asPlanned ? null : Arrays.copyOfRange(byPlace, shape.padding(), shape.boundary());
    }

    /** How often a front passed a candidate on. */
    long delays() {
        return IntStream.of(delayed).asLongStream().sum();
    }

    private int delayedVariable(int s, int k) {
        return variables[s][variables[s].length - delayed[s] + k];
    }

    private int eliminated(int s) {
        return variables[s] == null ? plan.tree.pivots(s) : variables[s].length - delayed[s];
    }

    /** The variables in the order of their elimination. */
    int[] sequence() {
        int[] sequence = new int[plan.order()];
        for (int s = 0, k = 0; s < variables.length; s++) {
            for (int own = 0, count = eliminated(s); own < count; own++) {
                sequence[k++] = variables[s] == null ? plan.tree.firstColumn[s] + own : variables[s][own];
            }
        }
        return sequence;
    }

    /** The layout of the finished factor, in which a front's delayed variables are its first rows below the pivots. */
    PanelLayout layout() {
        int size = variables.length;
        if (Stream.of(variables).allMatch(Objects::isNull)) {
            return plan.layout;
        }
        int[] firstColumn = new int[size + 1];
        int[] rowStart = new int[size + 1];
        FrontShape[] shapes = plan.shapes.clone();
        for (int s = 0; s < size; s++) {
            if (variables[s] != null) {
                shapes[s] = new FrontShape(eliminated(s), delayed[s] + plan.tree.below[s]);
            }
            firstColumn[s + 1] = firstColumn[s] + shapes[s].pivots();
            rowStart[s + 1] = Memory.arrayLength((long) rowStart[s] + shapes[s].below(), "L's rows", Advice.FILL);
        }
        Permutation sequence = Permutation.of(sequence());
        int[] rows = new int[rowStart[size]];
        for (int s = 0, p = 0; s < size; s++) {
            for (int k = 0; k < delayed[s]; k++) {
                rows[p++] = sequence.positionOf(delayedVariable(s, k));
            }
            for (int q = plan.rowStart[s]; q < plan.rowStart[s + 1]; q++) {
                rows[p++] = sequence.positionOf(plan.rows[q]);
            }
        }
        PanelLayout layout = PanelLayout.of(
                plan.tree.permutation.then(sequence),
                plan.tree.children,
                firstColumn,
                shapes,
                rowStart,
                rows,
                new int[rows.length]);
        placeRowsInParents(layout);
        return layout;
    }

    private static void placeRowsInParents(PanelLayout layout) {
        int[] placeOf = new int[layout.order().size()];
        int[] rowStart = layout.rowStart();
        Buckets children = layout.children();
        for (int s = 0; s < layout.shapes().length; s++) {
            if (children.start(s) == children.end(s)) {
                continue;
            }
            int place = layout.shapes()[s].padding();
            for (int column = layout.firstColumn()[s]; column < layout.firstColumn()[s + 1]; column++) {
                placeOf[column] = place++;
            }
            for (int p = rowStart[s]; p < rowStart[s + 1]; p++) {
                placeOf[layout.rows()[p]] = place++;
            }
            for (int c = children.start(s); c < children.end(s); c++) {
                for (int p = rowStart[children.item(c)]; p < rowStart[children.item(c) + 1]; p++) {
                    layout.rowsInParent()[p] = placeOf[layout.rows()[p]];
                }
            }
        }
    }
}
