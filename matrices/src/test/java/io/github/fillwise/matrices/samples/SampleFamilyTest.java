package io.github.fillwise.matrices.samples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.Arrays;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

class SampleFamilyTest {
    @Test
    void theSameSeedGivesTheSameSystem() {
        for (SampleFamily family : SampleFamily.all()) {
            for (int size = 1; size < 12; size++) {
                Sample first = family.sample(size, size);
                Sample second = SampleFamily.named(family.name()).sample(size, size);
                assertEquals(first.matrix(), second.matrix());
                assertArrayEquals(first.rightHandSide(), second.rightHandSide());
            }
        }
    }

    @Test
    void easyScaledAndUnstableSystemsAreWellConditionedOnceUnscaled() {
        for (SampleFamily family : SampleFamily.all()) {
            if (!family.isHard()
                    || family.name().matches("scaled.*|penalty|weighted.*|periodic.*|wilk.*|foster|wright")) {
                forSamples(family.name(), sample -> assertTrue(inverseCondition(sample) > 1e-4, family.name()));
            }
        }
    }

    @Test
    void deficientSystemsAreSingular() {
        for (String name :
                "singular-integer semidefinite low-rank repeated-row redundant-saddle-point".split(" ", -1)) {
            forSamples(name, sample -> assertTrue(inverseCondition(sample) < 1e-15, name));
        }
    }

    @Test
    void symmetryIsExactOrJustMissed() {
        for (String name : "stored-zeros penalty scaled-symmetric saddle-point zero-diagonal".split(" ", -1)) {
            forSamples(name, sample -> assertTrue(sample.matrix().isSymmetric(), name));
        }
        forSamples("nearly-symmetric", sample -> assertFalse(sample.matrix().isSymmetric()));
    }

    @Test
    void scalesUndoTheScaling() {
        Sample sample = SampleFamily.named("scaled-symmetric").sample(9, 1);
        double[] x = sample.columnScales();
        double[] product = sample.matrix().times(x);
        Arrays.setAll(product, i -> product[i] * sample.rowScales()[i]);
        assertArrayEquals(product, sample.unscaled().matrix().times(sample.unscale(x)));
    }

    @Test
    void selectsRowsAndColumns() {
        Sample part = Sample.of(TestMatrices.parse("1 2 0; 3 4 5"), new double[] {6, 7})
                .select(new int[] {1}, new int[] {2, 0});
        assertEquals(TestMatrices.parse("5 3"), part.matrix());
        assertArrayEquals(new double[] {7}, part.rightHandSide());
    }

    @Test
    void refusesUnknownNamesAndSizes() {
        assertThrows(InvalidInputException.class, () -> SampleFamily.named("hilbert"));
        assertThrows(
                InvalidInputException.class, () -> SampleFamily.named("grid").sample(0, 1));
    }

    private static void forSamples(String family, Consumer<Sample> check) {
        for (int size = 1; size < 40; size += 2) {
            check.accept(SampleFamily.named(family).sample(size, size));
        }
    }

    private static double inverseCondition(Sample sample) {
        SparseMatrix a = sample.unscaled().matrix();
        double[] values = SingularOps_DDRM.singularValues(new DMatrixRMaj(TestMatrices.dense(a)));
        return values[Math.min(a.rows(), a.columns()) - 1] / values[0];
    }
}
