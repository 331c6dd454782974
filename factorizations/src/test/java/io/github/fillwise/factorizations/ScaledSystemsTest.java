package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Well-conditioned systems in units that make them look singular, as optimizers and mixed models give them. */
class ScaledSystemsTest {
    private static double[] units(int n, int decades, SplittableRandom random) {
        return random.doubles(n, -decades, decades)
                .map(power -> Math.pow(10, power))
                .toArray();
    }

    /** [diag(weights) Cᵀ; C 0], where the first m columns of C are well conditioned. */
    private static MatrixBuilder saddlePoint(double[] weights, int m, int more, long seed) {
        int n = weights.length;
        MatrixBuilder builder = new MatrixBuilder(n + m + more, n + m + more);
        IntStream.range(0, n).forEach(j -> builder.add(j, j, weights[j]));
        IntStream.range(0, m).forEach(i -> builder.add(n + i, i, 4).add(i, n + i, 4));
        TestMatrices.random(m, n, 2.0 / n, seed)
                .forEach((i, j, value) -> builder.add(n + i, j, value).add(j, n + i, value));
        return builder;
    }

    /** Near the optimum, each variable or its slack z is tiny. The last rows are z·dx + x·dz. */
    private static SparseMatrix interiorPointStep(int m, double gap, long seed) {
        int n = 2 * m + 1;
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder builder = saddlePoint(new double[n], m, n, seed);
        for (int j = 0; j < n; j++) {
            double large = random.nextDouble(0.5, 2);
            builder.add(j, n + m + j, 1)
                    .add(n + m + j, j, j < m ? gap / large : large)
                    .add(n + m + j, n + m + j, j < m ? large : gap / large);
        }
        return builder.build();
    }

    @Property(seed = "1", tries = 150)
    void noStepOfAnInteriorPointMethodIsCalledSingular(@ForAll @IntRange(min = 1, max = 20) int m, @ForAll long seed) {
        Factor reused = Lu.standard().factorize(interiorPointStep(m, 1, seed));
        for (double gap = 1e-4; gap > 1e-21; gap *= 1e-4) {
            SparseMatrix step = interiorPointStep(m, gap, seed);
            double[] x = TestMatrices.vector(step.rows(), seed);
            reused.refactor(step);

            for (Factor factor : List.of(reused, Solver.standard().factorize(step))) {
                assertThat(factor.warning()).isEmpty();
                assertThat(factor.solve(step.times(x))).containsExactly(x, within(1e-12));
            }
        }
    }

    @Property(seed = "2", tries = 150)
    void aSaddlePointIsSolvedInAnyUnitsAlsoAfterRefactoring(
            @ForAll @IntRange(min = 1, max = 12) int m, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SparseMatrix plain = saddlePoint(
                        random.doubles(m + random.nextInt(m + 1), 1, 3).toArray(), m, 0, seed)
                .build();
        double[] units = units(plain.rows(), 12, random);
        SparseMatrix a =
                TestMatrices.scaled(plain, units, units).symmetricPart().asGeneral();
        double[] x = TestMatrices.vector(plain.rows(), seed);

        for (DirectMethod method : List.of(Ldlt.standard(), Lu.standard())) {
            Factor refactored = method.factorize(plain);
            refactored.refactor(a);
            for (Factor factor : List.of(refactored, method.factorize(a))) {
                assertThat(factor.warning()).isEmpty();
                assertThat(Vectors.times(factor.solve(Vectors.times(plain.times(x), units)), units))
                        .containsExactly(x, within(1e-11));
            }
        }
    }

    /** Pivots off the diagonal form chains, so many that are a little weak make a matrix look singular. */
    @Property(seed = "5", tries = 3000)
    void aMatrixWithoutADiagonalKeepsItsInertiaWhenItsUnitsChange(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 24;
        MatrixBuilder builder = new MatrixBuilder(n, n);
        for (int k = 0; k < 2 * n; k++) {
            int j = random.nextInt(n);
            double entry = random.nextDouble(0.5, 2);
            builder.add(k / 2, j, entry).add(j, k / 2, entry);
        }
        SparseMatrix plain = builder.build();
        double[] units = units(n, 12, random);
        LdltFactor factor = Ldlt.standard().factorize(plain);
        Inertia inertia = factor.inertia();
        Assume.that(factor.conditionEstimate() < 1e4);
        factor.refactor(TestMatrices.scaled(plain, units, units).symmetricPart());

        assertThat(factor.inertia()).isEqualTo(inertia);
    }

    @Property(seed = "3", tries = 100)
    void aComplexSaddlePointIsNotCalledSingularInAnyUnits(
            @ForAll @IntRange(min = 1, max = 8) int m, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SparseMatrix plain =
                saddlePoint(random.doubles(m + 1, 1, 3).toArray(), m, 0, seed).build();
        int n = plain.rows();
        double[] angles = random.doubles(n, 0, 6).toArray();
        double[] rows = units(n, 12, random);
        double[] columns = units(n, 12, random);
        ComplexMatrix a = ComplexMatrix.of(
                TestMatrices.scaled(
                        plain,
                        IntStream.range(0, n)
                                .mapToDouble(i -> rows[i] * Math.cos(angles[i]))
                                .toArray(),
                        columns),
                TestMatrices.scaled(
                        plain,
                        IntStream.range(0, n)
                                .mapToDouble(i -> rows[i] * Math.sin(angles[i]))
                                .toArray(),
                        columns));
        double[] x = TestMatrices.vector(n, seed);
        ComplexFactor factor = Solver.standard().factorize(a);
        ComplexVector found = factor.solve(a.times(ComplexVector.ofReal(Vectors.over(x, columns))));

        assertThat(factor.warning()).isEmpty();
        assertThat(Vectors.times(found.realPart(), columns)).containsExactly(x, within(1e-11));
    }

    /** Two constraints with nothing on their right force two unknowns to zero, and the units magnify any error in one. */
    @Property(seed = "4", tries = 1000)
    void equationsWithoutARightHandSideAreMetInAnyUnits(@ForAll long seed) {
        SparseMatrix plain = TestMatrices.parse("-3 5 0 0 0; 5 -9 0 7 -7; 0 0 -1 -6 7; 0 7 -6 0 0; 0 -7 7 0 0");
        double[] units = units(5, 12, new SplittableRandom(seed));
        SparseMatrix a =
                TestMatrices.scaled(plain, units, units).symmetricPart().asGeneral();
        LdltFactor refactored = Ldlt.standard().factorize(plain);
        refactored.refactor(a);

        for (Factor factor : List.of(refactored, Ldlt.standard().factorize(a))) {
            double[] x = factor.solve(new double[] {1, 3, 2, 0, 0});
            assertThat(x[0] * a.get(0, 0)).isCloseTo(1, within(1e-3));
            assertThat(Math.abs(x[1]) + Math.abs(x[2])).isLessThanOrEqualTo(1e-8 * Vectors.maxNorm(x));
        }
    }

    /** A few dense constraints on many variables. In a worse scaling, every variable would be delayed to the last front. */
    @Example
    void aRefactoringKeepsTheScalingThatSparedTheDelays() {
        int n = 3000;
        int m = 6;
        SplittableRandom random = new SplittableRandom(1);
        MatrixBuilder builder = new MatrixBuilder(n + m, n + m);
        for (int j = 0; j < n; j++) {
            builder.add(j, j, Math.pow(10, random.nextDouble(-6, 0)));
            for (int i = n; i < n + m; i++) {
                double entry = Math.pow(10, random.nextDouble(0, 8));
                builder.add(i, j, entry).add(j, i, entry);
            }
        }
        SparseMatrix a = builder.build();
        double[] drift = random.doubles(n + m, 0.995, 1.005).toArray();
        LdltFactor factor = Ldlt.standard().factorize(a);
        factor.refactor(TestMatrices.scaled(a, drift, drift).symmetricPart());

        assertThat(factor.statistics().get(Statistic.DELAYED_PIVOTS).orElseThrow())
                .isLessThan(n / 50);
        assertThat(factor.inertia()).isEqualTo(new Inertia(n, m, 0));
    }

    @Example
    void aMatrixThatIsHermitianButForRoundingIsRefusedWithItsRemedy() {
        ComplexMatrix a = ComplexMatrix.of(
                TestMatrices.parse("2 0.1; 0.10000000000000002 3"), TestMatrices.parse("1e-17 1; -1 0"));
        ComplexVector b = ComplexVector.of(new double[] {1, 2}, new double[] {3, 4});

        for (DirectMethod method : List.of(Cholesky.standard(), Ldlt.standard())) {
            assertThatThrownBy(() -> method.factorize(a))
                    .isInstanceOf(NotSymmetricException.class)
                    .hasMessageContaining("hermitianPart()");
            assertThat(a.backwardError(method.factorize(a.hermitianPart()).solve(b), b))
                    .isLessThan(1e-15);
            assertThatThrownBy(
                            () -> method.factorize(ComplexMatrix.of(TestMatrices.parse("2 1; 0 3"), a.imaginaryPart())))
                    .hasMessageNotContaining("Part()");
        }
    }
}
