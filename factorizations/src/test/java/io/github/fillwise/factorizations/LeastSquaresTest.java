package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The contract of every least-squares method. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class LeastSquaresTest {
    static double[] pseudoInverseTimes(SparseMatrix a, double[] b) {
        DMatrixRMaj inverse = new DMatrixRMaj(a.columns(), a.rows());
        CommonOps_DDRM.pinv(new DMatrixRMaj(TestMatrices.dense(a)), inverse);
        return SparseMatrix.ofDense(inverse.get2DData()).times(b);
    }

    private static SparseMatrix fullRank(int rows, int columns, long seed) {
        MatrixBuilder builder = new MatrixBuilder(rows, columns);
        TestMatrices.random(rows, columns, 0.15, seed).forEach(builder::add);
        IntStream.range(0, Math.min(rows, columns)).forEach(k -> builder.add(k, k, 3));
        return builder.build();
    }

    @Property(seed = "1", tries = 300)
    void agreesWithEjmlsPseudoInverse(
            @ForAll LeastSquaresMethod method,
            @ForAll @IntRange(min = 1, max = 30) int rows,
            @ForAll @IntRange(min = 1, max = 30) int columns,
            @ForAll long seed) {
        SparseMatrix a = fullRank(rows, columns, seed);
        LeastSquaresFactor factor = method.analyze(a, seed % 3 == 0 ? Orderings.colamd() : Orderings.random(seed))
                .factor(a);
        double[] b = TestMatrices.vector(rows, seed);
        assertThat(factor.solve(b)).containsExactly(pseudoInverseTimes(a, b), within(1e-10));
        assertThat(factor.rank()).isEqualTo(Math.min(rows, columns));
    }

    @Property(seed = "2")
    void qrFindsTheRankAndTheLeastResidualOfAProduct(@ForAll OrthogonalMethod form, @ForAll long seed) {
        SparseMatrix tall = fullRank(14, 5, seed).times(fullRank(5, 9, seed + 1));
        for (SparseMatrix a : List.of(tall, tall.transpose())) {
            LeastSquaresFactor factor =
                    form.qr().withOrdering(Orderings.natural()).factorize(a);
            double[] b = TestMatrices.vector(a.rows(), seed);
            double[] expected = pseudoInverseTimes(a, b);
            assertThat(factor.rank()).isEqualTo(5);
            assertThat(a.times(factor.solve(b))).containsExactly(a.times(expected), within(1e-9));
            if (a.columns() > a.rows()) {
                assertThat(factor.solve(b)).containsExactly(expected, within(1e-9));
            }
        }
    }

    /** Each component of a network has one dependent equation, and a random b contradicts it. */
    @Property(seed = "3", tries = 200)
    void theFlowOfLeastNormInANetworkOfSeveralComponents(@ForAll OrthogonalMethod form, @ForAll long seed) {
        int nodes = 24;
        int arcs = 26;
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder incidence = new MatrixBuilder(nodes, arcs);
        for (int arc = 0; arc < arcs; arc++) {
            double weight = random.nextDouble(0.5, 2);
            int from = random.nextInt(nodes);
            incidence.add(from, arc, weight).add((from + 2 * random.nextInt(1, 4)) % nodes, arc, -weight);
        }
        SparseMatrix a = incidence.build();
        double[] b = TestMatrices.vector(nodes, seed);
        assertThat(form.qr().withOrdering(Orderings.random(seed)).factorize(a).solve(b))
                .containsExactly(pseudoInverseTimes(a, b), within(1e-10));
    }

    @Property
    void aDependentEquationInALargeWideSystemCausesNoFill(@ForAll OrthogonalMethod form) {
        int leaves = 50_000;
        MatrixBuilder incidence = new MatrixBuilder(leaves + 1, 2 * leaves);
        IntStream.range(0, 2 * leaves)
                .forEach(arc -> incidence.add(arc / 2, arc, 1).add(leaves, arc, -1));
        SparseMatrix a = incidence.build();
        LeastSquaresFactor factor = form.qr().factorize(a);
        double[] ones = Vectors.ones(2 * leaves);
        assertThat(factor.rank()).isEqualTo(leaves);
        assertThat(Vectors.maxNorm(Vectors.minus(factor.solve(a.times(ones)), ones)))
                .isLessThan(1e-9);
    }

    @Property
    void twoEqualColumnsGiveTheRankAndNoHugeValues(@ForAll OrthogonalMethod form) {
        SparseMatrix a = TestMatrices.parse("0.1 0.1 1; 0.7 0.7 0; 0.3 0.3 2; 0.9 0.9 1");
        LeastSquaresFactor factor = form.qr().factorize(a);
        assertThat(factor.rank()).isEqualTo(2);
        assertThat(Vectors.maxNorm(factor.solve(new double[] {1, 2, 3, 5}))).isLessThan(10);
        assertThatThrownBy(() -> LeastSquaresMethod.NORMAL_EQUATIONS.factor(a)).hasMessageContaining("use qr");
    }

    @Property
    void aWideSystemGetsTheLeastNorm(@ForAll LeastSquaresMethod method) {
        assertThat(method.factor(TestMatrices.parse("1 0 1 0; 0 1 0 1")).solve(new double[] {1, 2}))
                .containsExactly(new double[] {0.5, 1, 0.5, 1}, within(1e-15));
    }

    @Property
    void qrSolvesLaeuchlisMatrixWhoseNormalEquationsAreSingular(@ForAll OrthogonalMethod form) {
        SparseMatrix a = TestMatrices.parse("1 1; 1e-9 0; 0 1e-9");
        assertThat(form.qr().factorize(a).solve(a.times(new double[] {1, 2})))
                .containsExactly(new double[] {1, 2}, within(1e-6));
    }

    @Property
    void theNormalEquationsRefuseADenseRowWithThePredictedSize(@ForAll boolean adaptive) {
        LeastSquaresMethod method = LeastSquaresMethod.NORMAL_EQUATIONS;
        int n = 60_000;
        MatrixBuilder builder = new MatrixBuilder(n + 1, n);
        IntStream.range(0, n).forEach(j -> builder.add(j, j, 1).add(n, j, 1));
        assertThatThrownBy(() -> method.analyze(builder.build(), adaptive ? Orderings.auto() : Orderings.amd()))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("GB", "60000 entries");
    }
}
