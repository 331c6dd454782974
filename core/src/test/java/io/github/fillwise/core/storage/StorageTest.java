package io.github.fillwise.core.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SparseOperation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StorageTest {
    @Property(seed = "1")
    void everySchemeHoldsTheSameMatrix(@ForAll long seed) {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.random(12, 2, seed), seed);
        double[] x = TestMatrices.vector(12, seed);
        for (EnvelopeMatrix stored : List.of(EnvelopeMatrix.of(a), EnvelopeMatrix.banded(a))) {
            assertThat(stored.times(x)).containsExactly(a.times(x), within(1e-14));
            IntStream.range(0, 144)
                    .forEach(k -> assertThat(stored.get(k / 12, k % 12)).isEqualTo(a.get(k / 12, k % 12)));
        }
        assertThat(EnvelopeMatrix.of(a).storedEntries())
                .isEqualTo(12 + Envelope.of(a.graph(), Permutation.identity(12)).profile());
        SparseMatrix wide = TestMatrices.random(5, 12, 0.4, seed);
        assertThat(CompressedRows.of(wide).times(x)).containsExactly(wide.times(x), within(1e-14));
        assertThat(CompressedRows.of(wide).toColumns()).isEqualTo(wide);
    }

    @Property(seed = "2")
    void sumsAndProductsAgreeWithTheDefinition(@ForAll long seed) {
        SparseMatrix a = TestMatrices.random(5, 7, 0.3, seed);
        SparseMatrix b = TestMatrices.random(7, 5, 0.3, seed + 1);
        SparseMatrix product = a.times(b);
        SparseMatrix sum = a.plus(b.transpose());
        for (int k = 0; k < 25; k++) {
            int i = k / 5;
            int j = k % 5;
            double expected = IntStream.range(0, 7)
                    .mapToDouble(m -> a.get(i, m) * b.get(m, j))
                    .sum();
            assertThat(product.get(i, j)).isCloseTo(expected, within(1e-14));
            assertThat(CompressedRows.of(a).row(i).dot(SparseVector.ofColumn(b, j)))
                    .isCloseTo(expected, within(1e-14));
            assertThat(sum.get(i, j)).isEqualTo(a.get(i, j) + b.get(j, i));
        }
        assertThat(a.transpose().times(a).isSymmetric()).isTrue();
    }

    @Example
    void oneSymbolicStepServesNewValuesAndKeepsWhatCancels() {
        SparseMatrix row = TestMatrices.parse("1 1");
        SparseMatrix column = TestMatrices.parse("1; -1");
        SparseOperation product = SparseOperation.product(row, column);
        assertThat(product.apply(row, column).entries()).isOne();
        assertThat(product.apply(TestMatrices.parse("5 2"), column).get(0, 0)).isEqualTo(3);
        assertThatThrownBy(() -> product.apply(TestMatrices.parse("5 0"), column))
                .hasMessageContaining("patterns");
    }
}
