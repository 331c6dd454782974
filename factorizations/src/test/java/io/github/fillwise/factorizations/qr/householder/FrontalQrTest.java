package io.github.fillwise.factorizations.qr.householder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.factorizations.qr.ColumnPlan;
import io.github.fillwise.orderings.Orderings;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The fronts alone, with no refinement to hide an error. */
class FrontalQrTest {
    private static FrontalQr factor(SparseMatrix a, boolean exchangesRows, int threads, Kernel kernel) {
        ColumnPlan columns = ColumnPlan.of(a, Orderings.amd());
        QrPlan plan = new QrPlan(a, columns.rows(), columns.counts(), columns.firstColumns());
        return FrontalQr.of(
                plan, a, new RowPivoting(new double[a.columns()], exchangesRows), Threads.of(threads), () -> kernel);
    }

    private static double[] solve(FrontalQr qr, double[] b) {
        return qr.r().solve(qr.q().applyTransposed(b.clone()), Double.POSITIVE_INFINITY);
    }

    private static double error(FrontalQr qr, SparseMatrix a, double[] x) {
        return Vectors.maxNorm(Vectors.minus(solve(qr, a.times(x)), x));
    }

    @Property(seed = "1", tries = 30)
    void qIsOrthogonalAndRIsItsTransposeTimesA(
            @ForAll @IntRange(min = 1, max = 150) int columns, @ForAll boolean exchangesRows, @ForAll long seed) {
        SparseMatrix a = TestMatrices.random(8 * columns + 40, columns, Math.min(0.5, 4.0 / columns), seed);
        FrontalQr qr = factor(a, exchangesRows, 2, Kernels.scalar());
        double[] x = TestMatrices.vector(columns, seed);
        assertThat(solve(qr, a.times(x))).containsExactly(x, within(1e-12));

        double[] b = TestMatrices.vector(a.rows(), seed);
        double[] rest = b.clone();
        double[] top = qr.q().applyTransposed(rest);
        assertThat(Math.hypot(Vectors.euclideanNorm(top), Vectors.euclideanNorm(rest)))
                .isCloseTo(Vectors.euclideanNorm(b), within(1e-12));
        assertThat(qr.r().solveTransposed(a.transposeTimes(b), Double.POSITIVE_INFINITY))
                .containsExactly(top, within(1e-12));
        qr.q().apply(top, rest);
        assertThat(rest).containsExactly(b, within(1e-13));
    }

    /**
     * Fewer rows are heavy than there are columns, so the light ones decide the rest. Without exchanges of columns too,
     * a few digits are left to refinement.
     */
    @Example
    void exchangingRowsKeepsTheLightOnes() {
        SparseMatrix plain = TestMatrices.random(500, 100, 0.1, 2);
        MatrixBuilder weighted = new MatrixBuilder(500, 100);
        plain.forEach((i, j, value) -> weighted.add(i, j, i % 10 == 9 ? 1e12 * value : value));
        SparseMatrix a = weighted.build();
        double[] x = TestMatrices.vector(100, 2);
        assertThat(error(factor(a, true, 1, Kernels.scalar()), a, x)).isLessThan(1e-8);
        assertThat(error(factor(a, false, 1, Kernels.scalar()), a, x)).isGreaterThan(1e-6);
    }

    @Property
    void noBitDependsOnThreadsOrKernel(@ForAll boolean exchangesRows) {
        SparseMatrix a = TestMatrices.random(2500, 300, 0.008, 3);
        double[] b = TestMatrices.vector(a.rows(), 3);
        double[] expected = solve(factor(a, exchangesRows, 1, Kernels.scalar()), b);
        Kernels.awaitWarm();
        for (int threads : new int[] {1, 2, 5}) {
            assertThat(solve(factor(a, exchangesRows, threads, Kernels.best()), b))
                    .isEqualTo(expected);
        }
    }
}
