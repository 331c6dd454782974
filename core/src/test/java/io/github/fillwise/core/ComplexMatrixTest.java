package io.github.fillwise.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ComplexMatrixTest {
    /** [1, 2i; 0, 3 + 4i]. */
    private static final ComplexMatrix A = ComplexMatrix.of(square(1, 0, 0, 3), square(0, 2, 0, 4));

    private static SparseMatrix square(double a, double b, double c, double d) {
        return SparseMatrix.ofDense(new double[] {a, b}, new double[] {c, d});
    }

    @Test
    void thePartsShareOnePatternThroughEveryChange() {
        assertThat(A.entries()).isEqualTo(3);
        assertThat(A.realPart().hasSamePattern(A.imaginaryPart())).isTrue();
        assertThat(A.moduli()).isEqualTo(square(1, 2, 0, 5));
        assertThat(A.transpose()).isEqualTo(ComplexMatrix.of(square(1, 0, 0, 3), square(0, 0, 2, 4)));
        assertThat(A.permute(Permutation.of(1, 0), Permutation.identity(2)))
                .isEqualTo(ComplexMatrix.of(square(0, 3, 1, 0), square(0, 4, 0, 2)));
        ComplexMatrix withZero = A.withValues(new double[] {0, 0, 1}, new double[] {0, 1, 0});
        assertThat(withZero.nonzeros()).isEqualTo(2);
        assertThat(withZero.dropZeros().entries()).isEqualTo(2);
        assertThatThrownBy(() -> ComplexMatrix.of(A.realPart(), new MatrixBuilder(2, 3).build()))
                .hasMessageContaining("imaginary part");
    }

    @Test
    void arithmeticIsComplex() {
        ComplexVector x = ComplexVector.ofInterleaved(1, 0, 0, 1);
        assertThat(A.times(x).interleaved()).containsExactly(-1, 0, -4, 3);
        assertThat(A.conjugate().times(x).interleaved()).containsExactly(3, 0, 4, 3);
        assertThat(A.backwardError(x, ComplexVector.ofInterleaved(2, 4, -4, 3))).isEqualTo(0.5);
    }

    @Test
    void symmetricAndHermitianAreToldApart() {
        ComplexMatrix hermitian = ComplexMatrix.of(square(1, 2, 2, 3), square(0, 1, -1, 0));
        ComplexMatrix symmetric = ComplexMatrix.of(square(1, 2, 2, 3), square(1, 0, 0, 0));
        assertThat(hermitian).matches(a -> a.isHermitian() && !a.isSymmetric());
        assertThat(symmetric).matches(a -> a.isSymmetric() && !a.isHermitian());
        assertThat(A).matches(a -> !a.isSymmetric() && !a.isHermitian());
    }
}
