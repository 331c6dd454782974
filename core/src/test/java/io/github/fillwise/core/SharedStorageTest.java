package io.github.fillwise.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.testing.TestMatrices;
import org.junit.jupiter.api.Test;

/** Matrices share arrays where that saves a copy, and stay immutable. */
class SharedStorageTest {
    @Test
    void aFullBuilderGoesOnWithoutChangingWhatItBuilt() {
        MatrixBuilder builder = new MatrixBuilder(2, 2).reserve(2).add(0, 0, 1).add(1, 1, 2);
        SparseMatrix first = builder.build();
        assertThat(builder.add(1, 1, 3).add(1, 0, 4).build()).isEqualTo(TestMatrices.parse("1 0; 4 5"));
        assertThat(first).isEqualTo(TestMatrices.parse("1 0; 0 2"));
    }

    @Test
    void aMirroredMatrixPassesNoSymmetryOnToOtherValues() {
        SymmetricMatrix symmetric = TestMatrices.parse("4 1; 1 3").asSymmetric();
        SparseMatrix general = symmetric.asGeneral();
        assertThat(general.isSymmetric()).isTrue();
        assertThat(general.asSymmetric()).isEqualTo(symmetric);
        assertThat(general.withValues(new double[] {1, 2, 3, 4}).isSymmetric()).isFalse();
        assertThat(general.withValues(new double[] {1, 2, 2, 4}).asSymmetric().get(1, 0))
                .isEqualTo(2);
    }
}
