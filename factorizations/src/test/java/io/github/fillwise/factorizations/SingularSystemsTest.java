package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The singular systems that models give, whose ranks and solutions are known from how they are built. */
class SingularSystemsTest {
    private static final List<DirectMethod> STANDARD =
            List.of(Solver.standard(), Ldlt.standard(), Lu.standard(), Lu.multifrontal());

    /** Separate grids of springs, of which only the first has a support. */
    private static SparseMatrix floatingParts(int parts, int side, long seed) {
        Graph grid = TestGraphs.grid(side, side, 1);
        SplittableRandom random = new SplittableRandom(seed);
        int n = (parts + 1) * grid.size();
        MatrixBuilder builder = new MatrixBuilder(n, n).add(0, 0, 1);
        for (int v = 0; v < n; v++) {
            for (int neighbour : grid.neighbors(v % grid.size())) {
                int u = v - v % grid.size() + neighbour;
                double k = random.nextDouble(0.1, 3);
                if (u < v) {
                    builder.addBlock(new int[] {u, v}, new double[][] {{k, -k}, {-k, k}});
                }
            }
        }
        return builder.build();
    }

    /** [diag(masses) Cᵀ; C 0]. */
    private static SparseMatrix constrained(double[] masses, SparseMatrix c) {
        int n = masses.length;
        MatrixBuilder builder = new MatrixBuilder(n + c.rows(), n + c.rows());
        IntStream.range(0, n).forEach(j -> builder.add(j, j, masses[j]));
        c.forEach((i, j, value) -> builder.add(n + i, j, value).add(j, n + i, value));
        return builder.build();
    }

    /** LU may refuse. Whoever answers must meet b itself, without a large multiple of a null vector, and warn. */
    private static void assertOneOfMany(DirectMethod method, SparseMatrix a, double[] known) {
        double[] b = a.times(known);
        try {
            Factor factor = method.factorize(a);
            double[] x = factor.solve(b);
            assertThat(a.times(x)).containsExactly(b, within(1e-12 * Vectors.maxNorm(b)));
            assertThat(Vectors.maxNorm(x)).isLessThan(1e4 * Vectors.maxNorm(known));
            assertThat(factor.warning(x, b))
                    .get()
                    .asString()
                    .contains("singular")
                    .doesNotContain("no solution");
        } catch (SingularMatrixException refused) {
            assertThat(method).as("%s", refused).isInstanceOf(Lu.class);
        }
    }

    private static void assertNoSolution(DirectMethod method, SparseMatrix a, double[] b) {
        try {
            Factor factor = method.factorize(a);
            assertThat(factor.warning(factor.solve(b), b)).get().asString().contains("no solution");
        } catch (SingularMatrixException refused) {
            assertThat(method instanceof Lu || refused.getMessage().contains("no solution"))
                    .as("%s", refused)
                    .isTrue();
        }
    }

    @Property(seed = "1", tries = 40)
    void partsWithoutSupportCarryOnlyLoadsThatBalance(
            @ForAll @IntRange(min = 1, max = 50) int parts,
            @ForAll @IntRange(min = 2, max = 9) int side,
            @ForAll long seed) {
        SparseMatrix a = floatingParts(parts, side, seed);
        double[] known = TestMatrices.vector(a.rows(), seed);
        double[] unbalanced = a.times(known);
        unbalanced[a.rows() - 1] += 1e-4;

        for (DirectMethod method : STANDARD) {
            assertOneOfMany(method, a, known);
            assertNoSolution(method, a, unbalanced);
        }
        assertThat(Ldlt.standard().factorize(a).inertia()).isEqualTo(new Inertia(a.rows() - parts, 0, parts));
    }

    /** There are more null vectors than are ever deflated, and those that are left must not excuse the residual. */
    @Property(seed = "6", tries = 20)
    void aSmallContradictionIsFoundAmongManyPartsOfAnUnsymmetricModel(@ForAll long seed) {
        SparseMatrix plain = floatingParts(40, 9, seed);
        SparseMatrix a = TestMatrices.scaled(
                plain, new SplittableRandom(2).doubles(plain.rows(), 1, 2).toArray(), Vectors.ones(plain.rows()));
        double[] b = a.times(TestMatrices.vector(a.rows(), 3));
        IntStream.range(0, b.length).forEach(i -> b[i] += 1e-6);

        assertNoSolution(Lu.standard(), a, b);
    }

    /** A long chain of springs is so soft that a balanced load leaves a residual above 10⁻⁹. */
    @Example
    void aSoftChainTellsALoadThatBalancesFromOneThatDoesNot() {
        int n = 5000;
        SplittableRandom random = new SplittableRandom(1);
        MatrixBuilder builder = new MatrixBuilder(n, n);
        for (int j = 1; j < n; j++) {
            double k = Math.pow(10, random.nextDouble(-2, 2));
            builder.addBlock(new int[] {j - 1, j}, new double[][] {{k, -k}, {-k, k}});
        }
        SparseMatrix a = builder.build();
        double[] balanced =
                IntStream.range(0, n).mapToDouble(j -> j < n / 2 ? 1 : -1).toArray();
        Factor factor = Solver.standard().factorize(a);

        assertThat(factor.warning(factor.solve(balanced), balanced))
                .get()
                .asString()
                .doesNotContain("no solution");
        STANDARD.forEach(method -> assertNoSolution(
                method, a, Arrays.stream(balanced).map(load -> load + 1e-4).toArray()));
    }

    /** Its last pivot is the sum of many rounding errors, and far above what a front could call zero. */
    @Example
    void aLargeFloatingPartIsFoundToo() {
        SparseMatrix a = floatingParts(2, 90, 1);

        assertThat(Ldlt.standard().factorize(a).inertia()).isEqualTo(new Inertia(a.rows() - 2, 0, 2));
        assertOneOfMany(Solver.standard(), a, TestMatrices.vector(a.rows(), 1));
        assertNoSolution(Solver.standard(), a, Vectors.unit(a.rows(), a.rows() - 1, 1));
    }

    /** As in a planar linkage that is modelled in space. Its coefficients of zero are computed, as cos(π/2). */
    @Property(seed = "2", tries = 100)
    void redundantConstraintsWithRoundedZerosGetAModestSolution(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 18;
        double[][] rows = new double[n + 2][n];
        for (int i = 0; i < n - 1; i++) {
            rows[i][i] = 1;
            rows[i][random.nextInt(i + 1, n - (i < n - 2 ? 1 : 0))] = random.nextDouble(-1, 1);
        }
        rows[n - 2][n - 1] = 0;
        for (int i = n - 1; i < rows.length; i++) {
            double[] one = rows[random.nextInt(n - 1)];
            double[] other = rows[random.nextInt(n - 1)];
            Arrays.setAll(rows[i], j -> 0.6 * one[j] + 0.8 * other[j]);
            rows[i][n - 1] = Math.cos(Math.PI / 2) * random.nextDouble(-1, 1);
        }
        SparseMatrix a = constrained(random.doubles(n, 0.1, 2).toArray(), SparseMatrix.ofDense(rows));

        STANDARD.forEach(method -> assertOneOfMany(method, a, TestMatrices.vector(a.rows(), seed)));
        assertThat(Ldlt.standard().factorize(a).inertia()).isEqualTo(new Inertia(n, n - 1, 3));
    }

    /** Flow along the edges of a closed grid: the pressure is free by a constant, and the velocities are not. */
    @Property(seed = "3", tries = 60)
    void anEnclosedFlowGetsTheRightVelocities(@ForAll @IntRange(min = 2, max = 9) int side, @ForAll long seed) {
        Graph grid = TestGraphs.grid(side, side + 1, 1);
        int edges = (int) grid.edges();
        MatrixBuilder divergence = new MatrixBuilder(grid.size(), edges);
        for (int v = 0, edge = 0; v < grid.size(); v++) {
            for (int u : grid.neighbors(v)) {
                if (u < v) {
                    divergence.add(u, edge, 1.0 / side).add(v, edge++, -1.0 / side);
                }
            }
        }
        SparseMatrix a =
                constrained(new SplittableRandom(seed).doubles(edges, 0.5, 4).toArray(), divergence.build());
        double[] known = TestMatrices.vector(a.rows(), seed);

        for (DirectMethod method : STANDARD) {
            assertOneOfMany(method, a, known);
            assertNoSolution(method, a, Vectors.unit(a.rows(), edges, 1));
        }
        assertThat(Arrays.copyOf(Lu.multifrontal().factorize(a).solve(a.times(known)), edges))
                .containsExactly(Arrays.copyOf(known, edges), within(1e-11));
    }

    /** Rᵀ·diag(signs)·R for blocks R with 1 and −2 in each row: every pivot is ±1, and each block hides a zero. */
    @Property(seed = "4", tries = 20)
    void zeroEigenvaluesThatNoPivotShowsAreCounted(
            @ForAll @IntRange(max = 3) int negativeBlocks, @ForAll @IntRange(min = 1, max = 3) int positiveBlocks) {
        int size = 30;
        int n = size * (negativeBlocks + positiveBlocks);
        MatrixBuilder builder = new MatrixBuilder(n, n);
        for (int j = 0; j < n; j++) {
            double sign = j < size * negativeBlocks ? -1 : 1;
            builder.add(j, j, j % size == 0 ? sign : 5 * sign);
            if (j % size > 0) {
                builder.add(j, j - 1, -2 * sign).add(j - 1, j, -2 * sign);
            }
        }

        assertThat(Ldlt.standard()
                        .withOrdering(Orderings.natural())
                        .factorize(builder.build())
                        .inertia())
                .isEqualTo(new Inertia(
                        (size - 1) * positiveBlocks, (size - 1) * negativeBlocks, negativeBlocks + positiveBlocks));
    }

    @Property(seed = "5", tries = 30)
    void inverseIterationFindsTheEigenvectorHoweverNearTheShiftIs(
            @ForAll @IntRange(min = 10, max = 17) int digits, @ForAll @IntRange(min = 1, max = 40) int mode) {
        int n = 40;
        double angle = mode * Math.PI / (n + 1);
        MatrixBuilder builder = new MatrixBuilder(n, n);
        for (int j = 0; j < n; j++) {
            builder.add(j, j, 2 * Math.cos(angle) + Math.pow(10, -digits));
            if (j > 0) {
                builder.add(j, j - 1, -1).add(j - 1, j, -1);
            }
        }
        double[] eigenvector = IntStream.rangeClosed(1, n)
                .mapToDouble(j -> Math.sin(j * angle))
                .toArray();

        for (DirectMethod method : STANDARD) {
            double[] x = method.factorize(builder.build()).solve(TestMatrices.vector(n, 1));
            assertThat(Math.abs(Vectors.dot(x, eigenvector)))
                    .isCloseTo(
                            Vectors.euclideanNorm(x) * Vectors.euclideanNorm(eigenvector),
                            within(1e-10 * Vectors.euclideanNorm(x)));
        }
    }

    /** A beam's deflection is 10¹⁰ times its load, so rounding alone leaves a residual above 10⁻⁹ of that. */
    @Example
    void aSoftBeamIsNeitherSingularNorWithoutASolution() {
        int n = 1000;
        MatrixBuilder second = new MatrixBuilder(n, n).add(0, 0, 2);
        IntStream.range(1, n).forEach(j -> second.add(j, j, 2).add(j, j - 1, -1).add(j - 1, j, -1));
        SparseMatrix a = second.build().times(second.build());

        for (DirectMethod method : STANDARD) {
            Factor factor = method.factorize(a);
            double[] x = factor.solve(Vectors.ones(n));
            assertThat(factor.warning(x, Vectors.ones(n))).isEmpty();
            assertThat(x[n / 2] / Math.pow(n + 1, 4)).isCloseTo(5.0 / 384, within(1e-6));
        }
    }
}
