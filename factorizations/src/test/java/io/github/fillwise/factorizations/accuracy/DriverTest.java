package io.github.fillwise.factorizations.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The six steps on a diagonal matrix, with factors whose errors the test chooses and whose uses it counts. */
class DriverTest {
    private static final int N = 50;

    private final double[] b = TestMatrices.vector(N, 1);
    private int factorizations;
    private int solves;

    private final class Pivots implements Factors<Pivots> {
        private final double[] pivots;

        Pivots(IntToDoubleFunction pivot) {
            factorizations++;
            pivots = IntStream.range(0, N).mapToDouble(pivot).toArray();
        }

        @Override
        public double[] solve(double[] vector) {
            solves++;
            return Vectors.over(vector, pivots);
        }

        @Override
        public double[] solveTransposed(double[] vector) {
            return solve(vector);
        }

        @Override
        public Pivots withoutNoisePivots(SquareEquations a) {
            return this;
        }
    }

    /** The matrix is the identity. */
    private Driver<Pivots> driver(IntToDoubleFunction usual, IntToDoubleFunction strict) {
        MatrixBuilder identity = new MatrixBuilder(N, N);
        IntStream.range(0, N).forEach(j -> identity.add(j, j, 1));
        SparseMatrix a = identity.build();
        return Driver.factor(
                new SquareEquations(a, () -> Scaling.none(N)), () -> new Pivots(usual), () -> new Pivots(strict));
    }

    private static double hopeless(int j) {
        return Math.pow(-1.5, j - N / 2);
    }

    private void askEverything(Driver<Pivots> driver) {
        assertThat(driver.solve(b)).containsExactly(b, within(1e-15));
        assertThat(driver.transposed().solve(b)).containsExactly(b, within(1e-15));
        assertThat(driver.warning(b, b)).isEmpty();
        assertThat(driver.conditionEstimate()).isCloseTo(1, within(1e-9));
        assertThat(driver.stable().pivots).containsOnly(1);
    }

    @Test
    void goodFactorsCostOneSolveAndAreNeverMadeAgain() {
        Driver<Pivots> driver = driver(j -> 1, j -> 1);
        driver.solve(b);
        assertThat(solves).isEqualTo(1);

        askEverything(driver);
        assertThat(factorizations).isEqualTo(1);
    }

    @Test
    void refinementRepairsSmallErrors() {
        assertThat(driver(j -> 1 + 1e-6 * j / N, j -> 1).solve(b)).containsExactly(b, within(1e-15));
        assertThat(factorizations).isEqualTo(1);
        assertThat(solves).isEqualTo(3);
    }

    /** Plain refinement multiplies these errors by 2 and by 4 at each step. */
    @Test
    void gmresRepairsFactorsThatAreWrongInAFewDirections() {
        assertThat(driver(j -> j == 3 ? -1 : j == 7 ? 0.2 : 1, j -> 1).solve(b)).containsExactly(b, within(1e-14));
        assertThat(factorizations).isEqualTo(1);
    }

    @Test
    void badFactorsAreReplacedOnceWhateverIsAsked() {
        Driver<Pivots> driver = driver(DriverTest::hopeless, j -> 1);
        assertThat(factorizations).isEqualTo(1);

        askEverything(driver);
        askEverything(driver);
        assertThat(factorizations).isEqualTo(2);
    }

    @Test
    void ifTheSecondFactorsFailTooThereIsNoAnswerAndNoThirdTry() {
        Driver<Pivots> driver = driver(DriverTest::hopeless, DriverTest::hopeless);

        assertThatThrownBy(() -> driver.solve(b)).hasMessageFindingMatch("inaccurate|no solution was found");
        assertThat(driver.warning()).get().asString().contains("in doubt");
        assertThat(factorizations).isEqualTo(2);
    }

    @Test
    void aTextbookMethodGetsNeitherRefinementNorOtherFactors() {
        assertThatThrownBy(() -> driver(j -> 1 + 1e-6, j -> 1).solveUnrefined(b))
                .isInstanceOf(InaccurateSolutionException.class);
    }

    @Test
    void aSolutionIsTheSameWhateverWasAskedBeforeIt() {
        IntToDoubleFunction slightlyOff = j -> 1 + 1e-7 * Math.sin(j);
        Driver<Pivots> asked = driver(slightlyOff, j -> 1);
        askEverything(asked);

        assertThat(Arrays.equals(asked.solve(b), driver(slightlyOff, j -> 1).solve(b)))
                .isTrue();
    }
}
