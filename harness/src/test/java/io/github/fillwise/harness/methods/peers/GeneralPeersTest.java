package io.github.fillwise.harness.methods.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.harness.run.Trial;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The native peers that take any square matrix. */
@ParameterizedClass
@EnumSource(names = {"MUMPS", "PARDISO"})
class GeneralPeersTest {
    private static final int SIDE = 24;

    private final NativeDriver driver = NativeDriver.builtOnDemand(Clock.start());
    private final Ordering own = new NativeOrdering(NativeOrdering.Kind.DEFAULT, driver);

    @Parameter
    NativePeer peer;

    @BeforeEach
    void assumeInstalled() {
        assumeTrue(
                peer == NativePeer.MUMPS
                        ? Files.exists(Path.of("/usr/share/doc/libmumps-seq-dev"))
                        : System.getenv("MKLROOT") != null);
    }

    /** Definite; indefinite with a positive diagonal, so that Cholesky is tried first; and two that are plainly not. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 3.3, -0.7, -4})
    void theInertiaOfAShiftedLaplacianIsThatOfItsKnownEigenvalues(double diagonal) {
        long negative = IntStream.range(0, SIDE * SIDE)
                .filter(k -> diagonal < wave(k / SIDE) + wave(k % SIDE))
                .count();
        for (Ordering ordering : List.of(own, Orderings.amd())) {
            assertThat(count(solve(grid(diagonal, -1), ordering), Column.NEGATIVE_EIGENVALUES))
                    .isEqualTo(negative);
        }
    }

    @Test
    void aSaddlePointHasANegativeEigenvalueForEachConstraint() {
        int unknowns = SIDE * SIDE;
        int constraints = unknowns / 2;
        MatrixBuilder saddle = new MatrixBuilder(unknowns + constraints, unknowns + constraints);
        grid(4, -1).forEach(saddle::add);
        for (int k = 0; k < unknowns; k++) {
            saddle.add(unknowns + k / 2, k, 10 + k % 3);
            saddle.add(k, unknowns + k / 2, 10 + k % 3);
        }
        assertThat(count(solve(saddle.build(), own), Column.NEGATIVE_EIGENVALUES))
                .isEqualTo(constraints);
    }

    @Test
    void anUnsymmetricMatrixHasNoInertia() {
        Row row = solve(grid(4, -0.25), own);
        assertThat(row.keys()).contains("nnz_lu").doesNotContain("nnz_l", "negative_eigenvalues");
    }

    /** A peer that inverted the dissection would store far more, and one that ignored the band would store less. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 3.3})
    void aGivenOrderingIsTheOneThatIsFactored(double diagonal) {
        SparseMatrix a = grid(diagonal, -1);
        Ordering dissection = Orderings.nestedDissection();
        long exact = SymbolicFactor.of(a.graph(), dissection.order(a.graph())).nonzeros();
        Row row = solve(a, dissection);
        assertThat(count(row, Column.NNZ_L)).isEqualTo(exact);
        assertThat(count(row, Column.PADDED_ZEROS)).isLessThan(exact / 2);
        assertThat(count(solve(a, Orderings.natural()), Column.PADDED_ZEROS)).isPositive();
    }

    @Test
    void aGivenOrderingServesLuToo() {
        SparseMatrix a = grid(4, -0.25);
        assertThat(count(solve(a, Orderings.random(1)), Column.NNZ_LU))
                .isGreaterThan(2 * count(solve(a, Orderings.amd()), Column.NNZ_LU));
    }

    @Test
    void itsOwnOrderingIsBetterThanTheBand() {
        assertThat(count(solve(grid(4, -1), own), Column.NNZ_L)).isLessThan(SIDE * SIDE * SIDE * 2 / 3);
    }

    @Test
    void aRectangularMatrixIsRefused() {
        assertThatThrownBy(() -> solve(TestMatrices.parse("1 2"), own)).hasMessageContaining("needs a square matrix");
    }

    private Row solve(SparseMatrix a, Ordering ordering) {
        LoadedMatrix matrix = LoadedMatrix.of("a", a);
        Row row = new Row();
        try (Method method = new NativeMethod(peer, driver, 2)) {
            new Trial(matrix, ordering, method, List.of(matrix.defaultRightHandSide()), driver.clock())
                    .run(new Timing.Exactly(2), row, () -> {});
        }
        assertThat(row.number(Column.BACKWARD_ERROR).orElseThrow()).isLessThan(1e-13);
        return row;
    }

    private static long count(Row row, Column column) {
        return Long.parseLong(row.text(column));
    }

    /** An eigenvalue of the path on SIDE vertices. */
    private static double wave(int k) {
        return 2 * Math.cos((k + 1) * Math.PI / (SIDE + 1));
    }

    /** The five-point stencil, with -1 below the diagonal. */
    private static SparseMatrix grid(double diagonal, double above) {
        MatrixBuilder grid = new MatrixBuilder(SIDE * SIDE, SIDE * SIDE);
        for (int v = 0; v < SIDE * SIDE; v++) {
            grid.add(v, v, diagonal);
            for (int earlier : new int[] {v % SIDE > 0 ? v - 1 : -1, v - SIDE}) {
                if (earlier >= 0) {
                    grid.add(v, earlier, -1);
                    grid.add(earlier, v, above);
                }
            }
        }
        return grid.build();
    }
}
