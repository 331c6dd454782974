package io.github.fillwise.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ComplexVectorTest {
    @Test
    void itKeepsItsOwnCopyOfTheParts() {
        double[] real = {1, 3};
        ComplexVector x = ComplexVector.of(real, new double[] {2, -4});
        real[0] = 9;
        x.imaginaryPart()[0] = 9;
        assertThat(x).isEqualTo(ComplexVector.ofInterleaved(1, 2, 3, -4));
        assertThat(x.conjugate().interleaved()).containsExactly(1, -2, 3, 4);
        assertThat(x.maxNorm()).isEqualTo(5);
    }

    @Test
    void aRealVectorIsItsOwnConjugate() {
        assertThat(ComplexVector.ofReal(1, 2).conjugate()).isEqualTo(ComplexVector.ofReal(1, 2));
    }

    @Test
    void thePartsMustPairUp() {
        assertThatThrownBy(() -> ComplexVector.ofInterleaved(1, 2, 3)).hasMessageContaining("two parts");
        assertThatThrownBy(() -> ComplexVector.of(new double[2], new double[3]))
                .hasMessageContaining("real part has 2");
    }
}
