package io.github.fillwise.harness.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.Lu;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.matrices.samples.SampleFamily;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccuracyTest {
    private static final SparseMatrix PENALTY = TestMatrices.parse("2 -1 0; -1 2 -1; 0 -1 1e30");
    private static final SparseMatrix WEIGHTED = TestMatrices.parse("1 0; 0 1; 1e14 -1e14");

    private static double[] vector(double... values) {
        return values;
    }

    @Test
    void aHugeEntryHidesNoWrongRow() {
        double[] b = {0, 0, 3e30};
        for (double[] wrong : List.of(vector(1e14, 1e14, 3), vector(0, 0, 3), vector(1, 2.0001, 3))) {
            assertThat(PENALTY.backwardError(wrong, b)).isLessThan(1e-15);
            assertThat(ofSystem(PENALTY, wrong, b).fault()).isPresent();
            assertThat(ofLeastSquares(PENALTY, wrong, b).fault()).isPresent();
        }
        assertThat(ofSystem(PENALTY, vector(1, 2, 3), b).fault()).isEmpty();
        assertThat(ofLeastSquares(PENALTY, vector(1, 2, 3), b).fault()).isEmpty();
    }

    @Test
    void leastSquaresWithIndependentRowsMayLeaveNoResidual() {
        // The residual of this x is orthogonal to the columns, but for one rounding error in the last row.
        double[] x = {-1.3457077799052384E14, -1.682134724881541E14, 2.9999999999999996};
        assertThat(Accuracy.ofIndependentRows(PENALTY, x, vector(0, 0, 3e30)).fault())
                .isPresent();
        assertThat(Accuracy.ofIndependentRows(PENALTY, vector(1, 2, 3), vector(0, 0, 3e30))
                        .fault())
                .isEmpty();
    }

    @Test
    void aHugeUnknownHidesNoWrongRow() {
        SparseMatrix a = TestMatrices.parse("2e-100 1 0; 1e-100 3 1; 0 1 2");
        double[] b = {3, 5, 3};
        assertThat(ofSystem(a, vector(1e100, 1, 1), b).fault()).isEmpty();
        assertThat(ofSystem(a, vector(1e100, 1, 2), b).fault()).isPresent();
    }

    @Test
    void roundingErrorsInPlaceOfAZeroAreNoFault() {
        SparseMatrix a = TestMatrices.parse("1 1; 0 1");
        assertThat(ofSystem(a, vector(1, 1e-16), vector(1, 0)).fault()).isEmpty();
        assertThat(ofSystem(a, vector(1, Double.NaN), vector(1, 0)).fault()).isPresent();
    }

    @Test
    void aHugeSolutionOfASingularSystemIsNotPlainlyOk() {
        SparseMatrix a = TestMatrices.parse("1 -1; -1 1");
        Row row = new Row();
        ofSystem(a, vector(1e14 + 1, 1e14), vector(1, 1)).describe(row);
        assertThat(row.text(Column.MESSAGE)).contains("singular");
    }

    @Test
    void aWeightedRowIsForgivenOnlyItsOwnRounding() {
        double[] b = {1, 2, 0};
        assertThat(ofLeastSquares(WEIGHTED, vector(1.5, 1.5), b).residualNorm().orElseThrow())
                .isCloseTo(Math.sqrt(0.5), within(1e-15));
        assertThat(ofLeastSquares(WEIGHTED, vector(1.5, 1.5 + 1e-13), b).fault())
                .isEmpty();
        assertThat(ofLeastSquares(WEIGHTED, vector(5, 5), b).fault()).isPresent();
    }

    @Test
    void aResidualWorseThanThatOfZeroIsWrongHoweverLargeTheSolution() {
        SparseMatrix a = TestMatrices.parse("1 -1; -1 1; 1 -1");
        assertThat(ofLeastSquares(a, vector(1e17, 1e17 + 64), vector(1, 1, 1))
                        .fault()
                        .orElseThrow())
                .contains("x = 0");
    }

    @Test
    void theProbeSeesSingularityButNotBadScaling() {
        for (int size = 4; size < 30; size++) {
            for (String family : List.of("scaled-rows", "scaled-columns", "scaled-symmetric", "penalty")) {
                assertThat(probe(SampleFamily.named(family).sample(size, size).matrix()))
                        .as(family)
                        .isEmpty();
            }
        }
        assertThat(probe(TestMatrices.parse("1 1; 1 1.00000000000001"))).contains("singular");
    }

    private static String probe(SparseMatrix a) {
        Row row = new Row();
        SingularityProbe.describe(a, Lu.standard().factorize(a)::solve, row);
        return row.text(Column.MESSAGE);
    }

    private static Accuracy ofSystem(SparseMatrix a, double[] x, double[] b) {
        return Accuracy.ofSystem(new Residual(a, x, b));
    }

    private static Accuracy ofLeastSquares(SparseMatrix a, double[] x, double[] b) {
        return Accuracy.ofLeastSquares(new Residual(a, x, b));
    }

    @Test
    void aComplexAnswerOfTheRightModulusAndTheWrongPhaseIsWrongEvenInASmallRow() {
        ComplexMatrix a = ComplexMatrix.of(
                SparseMatrix.ofDense(vector(1e30, 0), vector(0, 3)), SparseMatrix.ofDense(vector(0, 0), vector(0, 4)));
        ComplexVector b = ComplexVector.ofInterleaved(1e30, 0, -4, 3);
        assertThat(Accuracy.ofSystem(ComplexResidual.of(a, ComplexVector.ofInterleaved(1, 0, 0, 1), b))
                        .fault())
                .isEmpty();
        assertThat(Accuracy.ofSystem(ComplexResidual.of(a, ComplexVector.ofInterleaved(1, 0, 0, -1), b))
                        .fault()
                        .orElseThrow())
                .contains("row by row");
    }

    @Test
    void complexLeastSquaresIsJudgedByTheConjugateTranspose() {
        // A = (1, 2i) and b = (5, 0): AᴴA = 5 gives x = 1, where AᵀA = −3 would give −5/3.
        ComplexMatrix a = ComplexMatrix.of(
                SparseMatrix.ofDense(vector(1), vector(0)), SparseMatrix.ofDense(vector(0), vector(2)));
        ComplexVector b = ComplexVector.ofReal(5, 0);
        assertThat(Accuracy.ofLeastSquares(ComplexResidual.of(a, ComplexVector.ofReal(1), b))
                        .fault())
                .isEmpty();
        assertThat(Accuracy.ofLeastSquares(ComplexResidual.of(a, ComplexVector.ofInterleaved(1, 1e-3), b))
                        .fault())
                .isPresent();
    }
}
