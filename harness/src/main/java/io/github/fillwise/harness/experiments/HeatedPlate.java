package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Analysis;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.orderings.Ordering;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * uₜ = 0.004·Δu + f on the unit square, by the five-point stencil and implicit Euler. The edge is held at
 * 300. The plate starts with a hot disc at its centre, and a source visits its four quarters in turn.
 *
 * @param intervals on a side, which has one interior point less
 */
record HeatedPlate(int intervals) {
    private static final double DIFFUSIVITY = 0.004;
    private static final double EDGE = 300;
    private static final double DISC = 700;
    private static final double SOURCE = 500;
    private static final int STEPS_PER_SECOND = 10;
    private static final int SECONDS = 10;
    private static final int SECONDS_PER_QUARTER = 2;

    /** The source's centres, in quarters of a side. */
    private static final int[][] ROUTE = {{1, 1}, {1, 3}, {3, 3}, {3, 1}};

    /** Shows the interior's temperatures at each whole second, and returns the last excess over the edge's. */
    double[] simulate(CholeskyMethod method, Ordering ordering, BiConsumer<Integer, double[][]> observer) {
        int side = intervals - 1;
        double diffusion = DIFFUSIVITY * intervals * intervals / STEPS_PER_SECOND;
        MatrixBuilder lower = new MatrixBuilder(side * side, side * side);
        Generators.grid2d(side)
                .lowerTriangle()
                .forEach((i, j, value) -> lower.add(i, j, diffusion * value + (i == j ? 1 : 0)));
        SymmetricMatrix system = SymmetricMatrix.ofLowerTriangle(lower.build());
        CholeskyFactor factor = method.factor(system, Analysis.of(system, ordering));

        double[] excess = new double[side * side];
        addInDisc(excess, 2, 2, 5, DISC - EDGE);
        for (int step = 1; step <= SECONDS * STEPS_PER_SECOND; step++) {
            int visit = step / (SECONDS_PER_QUARTER * STEPS_PER_SECOND);
            if (visit < ROUTE.length) {
                addInDisc(excess, ROUTE[visit][0], ROUTE[visit][1], 10, SOURCE / STEPS_PER_SECOND);
            }
            excess = factor.solve(excess);
            if (step % STEPS_PER_SECOND == 0) {
                observer.accept(step / STEPS_PER_SECOND, temperatures(excess, side));
            }
        }
        return excess;
    }

    /** The centre is in quarters and the radius is 1 / {@code parts}: whole numbers keep points on the circle out. */
    private void addInDisc(double[] field, int quartersX, int quartersY, int parts, double amount) {
        for (int k = 0; k < field.length; k++) {
            long dx = 4L * (k / (intervals - 1) + 1) - (long) quartersX * intervals;
            long dy = 4L * (k % (intervals - 1) + 1) - (long) quartersY * intervals;
            field[k] += (dx * dx + dy * dy) * parts * parts < 16L * intervals * intervals ? amount : 0;
        }
    }

    private static double[][] temperatures(double[] excess, int side) {
        return IntStream.range(0, side)
                .mapToObj(x -> Arrays.stream(excess, x * side, (x + 1) * side)
                        .map(value -> EDGE + value)
                        .toArray())
                .toArray(double[][]::new);
    }
}
