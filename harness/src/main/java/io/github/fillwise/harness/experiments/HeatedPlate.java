package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.matrices.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * uₜ = 0.004·Δu + f on the unit square, by the five-point stencil and implicit Euler. The edge is held at
 * 300. The plate starts with a hot disc at its centre, and a source visits its four quarters in turn.
 *
 * @param intervals on a side, which has one interior point less
 * @param stepsPerSecond the inverse of the time step
 */
record HeatedPlate(int intervals, int stepsPerSecond) {
    private static final double DIFFUSIVITY = 0.004;
    private static final double EDGE = 300;
    private static final double DISC = 700;
    private static final double SOURCE = 500;
    private static final int SECONDS_PER_QUARTER = 2;

    /** The source's centres, in quarters of a side. */
    private static final int[][] ROUTE = {{1, 1}, {1, 3}, {3, 3}, {3, 1}};

    /** The matrix of one step. */
    SymmetricMatrix system() {
        int side = intervals - 1;
        double diffusion = DIFFUSIVITY * intervals * intervals / stepsPerSecond;
        MatrixBuilder lower = new MatrixBuilder(side * side, side * side);
        Generators.grid2d(side)
                .lowerTriangle()
                .forEach((i, j, value) -> lower.add(i, j, diffusion * value + (i == j ? 1 : 0)));
        return SymmetricMatrix.ofLowerTriangle(lower.build());
    }

    /** The interior's temperatures at t = 1, 2 and so on. {@code solver} solves with {@link #system}. */
    List<double[][]> simulate(int seconds, UnaryOperator<double[]> solver) {
        int side = intervals - 1;
        List<double[][]> history = new ArrayList<>();
        double[] excess = new double[side * side];
        addInDisc(excess, 2, 2, 5, DISC - EDGE);
        for (int step = 1; step <= seconds * stepsPerSecond; step++) {
            int visit = step / (SECONDS_PER_QUARTER * stepsPerSecond);
            if (visit < ROUTE.length) {
                addInDisc(excess, ROUTE[visit][0], ROUTE[visit][1], 10, SOURCE / stepsPerSecond);
            }
            excess = solver.apply(excess);
            if (step % stepsPerSecond == 0) {
                history.add(temperatures(excess, side));
            }
        }
        return history;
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
