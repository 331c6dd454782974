package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.qr.Units;
import io.github.fillwise.matrices.samples.Sample;
import io.github.fillwise.matrices.samples.SampleFamily;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The promises about accuracy for a square system of one of the sample families, judged by EJML's dense routines. */
record SquareContract(Sample sample, double condition) {
    private static final double WELL_CONDITIONED = 1e10;
    private static final double REGULAR = 1e13;
    private static final double SINGULAR = 2e16;

    static Arbitrary<SquareContract> systems(Predicate<SparseMatrix> suits) {
        return Combinators.combine(
                        Arbitraries.of(SampleFamily.all()),
                        Arbitraries.integers().between(1, 70).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.longs())
                .as(SampleFamily::sample)
                .filter(sample -> sample.matrix().isSquare() && suits.test(sample.matrix()))
                .map(sample -> new SquareContract(
                        sample, NormOps_DDRM.conditionP2(dense(sample.unscaled().matrix()))));
    }

    static DMatrixRMaj dense(Matrix a) {
        return new DMatrixRMaj(TestMatrices.dense(a));
    }

    boolean isWellConditioned() {
        return condition < WELL_CONDITIONED;
    }

    /**
     * The method must solve a regular system without a warning, and must not pass a singular one quietly. Whatever the
     * condition number is, an answer must have a small backward error, and meet b or come with a warning.
     */
    void holdsFor(DirectMethod method) {
        try {
            Factor factor = method.factorize(sample.matrix());
            if (condition < REGULAR) {
                assertThat(factor.warning()).isEmpty();
            } else if (!(condition < SINGULAR) && isSingularEquilibrated()) {
                assertThat(factor.warning()).isPresent();
            }
            double[] x = factor.solve(sample.rightHandSide());
            assertMeetsTheEquations(x, factor);
            if (isWellConditioned()) {
                assertIsTheSolution(x);
            }
        } catch (SingularMatrixException | NotPositiveDefiniteException refused) {
            assertThat(condition < REGULAR).as("%s", refused).isFalse();
        }
    }

    private void assertMeetsTheEquations(double[] x, Factor factor) {
        Sample plain = sample.unscaled();
        double[] y = sample.unscale(x);
        double[] b = plain.rightHandSide();
        assertThat(plain.matrix().backwardError(y, b)).isLessThan(1e-9);
        if (Vectors.maxNorm(plain.matrix().residual(y, b)) > 0.5 * Vectors.maxNorm(b)) {
            assertThat(factor.warning(x, sample.rightHandSide())).isPresent();
        }
    }

    /** A textbook method may say that it is unstable instead. */
    void holdsUnlessUnstableFor(DirectMethod method) {
        try {
            holdsFor(method);
        } catch (InaccurateSolutionException unstable) {
            assertThat(unstable).hasMessageContaining("use the standard one");
        }
    }

    private boolean isSingularEquilibrated() {
        SparseMatrix a = sample.unscaled().matrix();
        Scaling units = Units.geometric(a);
        return !(NormOps_DDRM.conditionP2(dense(TestMatrices.scaled(a, units.rows(), units.columns()))) < SINGULAR);
    }

    private void assertIsTheSolution(double[] x) {
        Sample plain = sample.unscaled();
        DMatrixRMaj expected = new DMatrixRMaj(x.length, 1);
        LinearSolverDense<DMatrixRMaj> householder = LinearSolverFactory_DDRM.qr(x.length, x.length);
        householder.setA(dense(plain.matrix()));
        householder.solve(new DMatrixRMaj(plain.rightHandSide()), expected);
        assertThat(sample.unscale(x))
                .containsExactly(expected.data, within(1e-9 * condition * Vectors.maxNorm(expected.data)));
    }

    /** EJML's dense solution. */
    static double[] denseSolve(Matrix a, double[] b) {
        DMatrixRMaj x = new DMatrixRMaj(a.columns(), 1);
        assertThat(CommonOps_DDRM.solve(dense(a), new DMatrixRMaj(b), x)).isTrue();
        return x.getData();
    }
}
