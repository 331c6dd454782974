package io.github.fillwise.factorizations.qr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.matrices.samples.SampleFamily;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Basic solutions, on columns that the first factorization chooses badly. */
class PseudoInverseTest {

    private static OrthogonalFactor.Method rotations(SparseMatrix pattern) {
        return GeorgeHeath.method(ColumnPlan.of(pattern, Orderings.natural()));
    }

    private PseudoInverse factor(SparseMatrix a) {
        return new PseudoInverse(
                a,
                rotations(a),
                PseudoInverseTest::rotations,
                PseudoInverse.defaultTolerance(a),
                PseudoInverse.Choice.BASIC);
    }

    private void assertBasicSolution(SparseMatrix a, int rank) {
        double[] b = a.times(Vectors.ones(a.columns()));
        PseudoInverse inverse = factor(a);
        double[] x = inverse.solve(b);
        assertThat(a.times(x)).containsExactly(b, within(1e-12 * Vectors.maxNorm(b)));
        assertThat(DoubleStream.of(x).filter(value -> value != 0).count()).isLessThanOrEqualTo(rank);
        assertThat(inverse.rank()).isEqualTo(rank);
    }

    @Example
    void aVeryLightRowChangesNothing() {
        assertBasicSolution(TestMatrices.parse("1 2; 3 1; 1e-30 1e-30"), 2);
    }

    /** The first two columns span the third only with multiples of 1e9. */
    @Example
    void aPoorBasisIsMendedByAnExchange() {
        assertBasicSolution(TestMatrices.parse("1 1 0; 1 1.000000001 1; 2 2 0"), 2);
    }

    /** Each column is well clear of the earlier ones, yet the least singular value is near 2⁻⁶⁰. */
    @Example
    void aWeakDirectionCostsOneUnknown() {
        double[][] rows = new double[60][60];
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], i, rows.length, -1);
            rows[i][i] = 1;
        }
        assertBasicSolution(SparseMatrix.ofDense(rows), 59);
    }

    @Property(seed = "1", tries = 100)
    void aSolutionIsBasicAndRepeatable(@ForAll @IntRange(min = 2, max = 30) int size, @ForAll long seed) {
        SparseMatrix product = SampleFamily.named("low-rank").sample(size, seed).matrix();
        SparseMatrix a = product.rows() < product.columns() ? product.transpose() : product;
        double[] b = a.times(TestMatrices.vector(a.columns(), seed));
        PseudoInverse inverse = factor(a);
        double[] x = inverse.solve(b);
        assertThat(DoubleStream.of(x).filter(value -> value != 0).count()).isLessThanOrEqualTo(inverse.rank());
        assertThat(inverse.solve(b)).isEqualTo(x);
    }
}
