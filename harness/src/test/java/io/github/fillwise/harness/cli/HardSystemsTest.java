package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.matrices.MatrixFiles;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems that tempt a solver into a quiet wrong answer, as {@code solve} reports them. */
class HardSystemsTest extends CommandTest {
    private String vectorFile(double... values) {
        MatrixFiles.writeVectors(folder.resolve("b.mtx"), values);
        return path("b.mtx");
    }

    private String matrixFile(SparseMatrix a) {
        MatrixFiles.write(a, folder.resolve("a.mtx"));
        return path("a.mtx");
    }

    private static double[] filled(int length, double value) {
        return DoubleStream.generate(() -> value).limit(length).toArray();
    }

    private Row solve(String options, String matrix, double... b) {
        return json(("solve " + options).strip(), matrix, "--rhs", vectorFile(b), "--out", path("x.mtx"));
    }

    private double[] solution() {
        return MatrixFiles.readVectors(folder.resolve("x.mtx"))[0];
    }

    @Test
    void aRingWithAWeakDiagonalIsSolved() {
        MatrixBuilder ring = new MatrixBuilder(1000, 1000);
        IntStream.range(0, 1000).forEach(i -> ring.add(i, i, 0.01).add((i + 1) % 1000, i, 1));
        assertThat(solve("", matrixFile(ring.build()), filled(1000, 1.01)).text(Column.MESSAGE))
                .isEmpty();
        assertThat(solution()).containsExactly(filled(1000, 1), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1 -9 -8 -1; 2 2 5 4; 3 4 0 2; 1 -7 -3 3",
                "2 -1 0 0 2 3 5; -1 2 -1 0 2 3 5; 0 -1 2 -1 1 2 3; 0 0 -1 2 3 2 5; 2 2 1 3 0 0 0; 3 3 2 2 0 0 0; 5 5 3 5 0 0 0"
            })
    void aSingularMatrixIsAnErrorOrAWarning(String rows) {
        SparseMatrix a = TestMatrices.parse(rows);
        for (String method : List.of("auto", "lu", "lu-gilbert-peierls", "lu-markowitz", "lu-dense")) {
            assertThat(run("solve --method " + method, matrixFile(a), "--rhs", vectorFile(filled(a.rows(), 1)))
                            .err())
                    .as(method)
                    .contains("singular");
        }
    }

    @Test
    void aChainWithARepeatedRowHasTheLeastResidual() {
        MatrixBuilder chain = new MatrixBuilder(21, 20).add(20, 0, -3).add(20, 1, 1);
        IntStream.range(0, 19)
                .forEach(i ->
                        chain.add(i, i, -3).add(i + 1, i, 3).add(i, i + 1, 1).add(i + 1, i + 1, -1));
        Row row = solve("", matrixFile(chain.build()), filled(21, 1));
        assertThat(row.text(Column.RANK)).isEqualTo("19");
        assertThat(number(row, "residual_norm")).isCloseTo(4.529108137, within(1e-8));
    }

    @Test
    void aWideMatrixOfLowRankHasTheLeastResidualAndNorm() {
        // A = u·vᵀ, so x = v·(uᵀb)/(‖u‖²‖v‖²).
        Row row = solve("", matrixFile("a.mtx", "1 2 2; 3 6 6"), 10, 0);
        assertThat(row.text(Column.RANK)).isEqualTo("1");
        assertThat(number(row, "residual_norm")).isCloseTo(Math.sqrt(90), within(1e-12));
        assertThat(solution()).containsExactly(new double[] {1 / 9.0, 2 / 9.0, 2 / 9.0}, within(1e-14));
    }

    @Test
    void theLeastNormCanBeAskedFor() {
        Row row = solve("--least-norm", matrixFile("a.mtx", "1 2; 2 4"), 5, 10);
        assertThat(row.text(Column.METHOD)).isEqualTo("qr");
        assertThat(solution()).containsExactly(new double[] {1, 2}, within(1e-13));
        assertThat(failure(Main.WRONG_USAGE, "solve grid2d:2 --least-norm --method lu"))
                .contains("qr");
    }

    @Test
    void theRankToleranceCanBeSet() {
        String matrix = matrixFile("a.mtx", "1 1; 1 1.000001; 1 0.999999");
        assertThat(solve("", matrix, 1, 2, 4).text(Column.RANK)).isEqualTo("2");
        assertThat(solve("--rank-tolerance 1e-4", matrix, 1, 2, 4).text(Column.RANK))
                .isEqualTo("1");
        assertThat(failure(Main.WRONG_USAGE, "solve --rank-tolerance -1", matrix))
                .contains("tolerance");
    }

    @Test
    void aHeavyRowLeavesTheOthersTheirSay() {
        assertThat(solve("", matrixFile("a.mtx", "1 0; 0 1; 1e14 -1e14"), 1, 2, 0)
                        .text(Column.RANK))
                .isEqualTo("2");
        assertThat(solution()).containsExactly(new double[] {1.5, 1.5}, within(1e-12));
    }

    @Test
    void qrSolvesAPenaltySystem() {
        solve("--method qr", matrixFile("a.mtx", "2 -1 0; -1 2 -1; 0 -1 1e30"), 0, 0, 3e30);
        assertThat(solution()).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    }

    @Test
    void theNormalEquationsTakeTinyEntries() {
        solve(
                "--method normal-equations",
                matrixFile("a.mtx", "1e-160 0; 0 1e-160; 1e-160 1e-160"),
                1e-160,
                2e-160,
                6e-160);
        assertThat(solution()).containsExactly(new double[] {2, 3}, within(1e-12));
    }

    @Test
    void aMatrixThatIsSymmetricUpToRoundingGetsCholesky() {
        assertThat(json("solve", matrixFile("a.mtx", "2 0.30000000000000004; 0.3 2"))
                        .text(Column.METHOD))
                .isEqualTo("supernodal");
    }

    @Test
    void oneTriangleIsSolvedAsItIsWithANotice() {
        String lower = matrixFile("a.mtx", "2 0; 1 2");
        assertThat(succeed("solve", lower, "--rhs", vectorFile(2, 3), "--out", path("x.mtx"))
                        .err())
                .contains("--symmetric lower");
        assertThat(solution()).containsExactly(1, 1);
        assertThat(failure(Main.FAILED, "solve --method supernodal", lower)).contains("--symmetric lower");
        assertThat(succeed("solve --symmetric upper", lower).err()).contains("diagonal", "--symmetric lower");
        assertThat(succeed("solve --symmetric lower", lower).err()).isEmpty();
        assertThat(succeed("solve", matrixFile("d.mtx", "2 0; 0 2")).err()).isEmpty();
    }

    @Test
    void eitherTriangleCanBeMirrored() {
        String matrix = matrixFile("a.mtx", "4 2; 1 4");
        assertThat(solve("--symmetric lower", matrix, 30, 30).text(Column.METHOD))
                .isEqualTo("supernodal");
        assertThat(solution()).containsExactly(filled(2, 6), within(1e-14));
        solve("--symmetric upper", matrix, 30, 30);
        assertThat(solution()).containsExactly(filled(2, 5), within(1e-14));
        assertThat(failure(Main.FAILED, "solve --symmetric lower", matrixFile("w.mtx", "1 2")))
                .contains("square");
    }

    @ParameterizedTest
    @ValueSource(strings = {"postorder", "liu-postorder", "rotate"})
    void aStepAfterColamdStillOrdersColumns(String step) {
        // Shuffled rows leave AᵀA as it is, and make the graph of A + Aᵀ useless.
        SparseMatrix grid = Generators.grid2d(20).asGeneral();
        String matrix =
                matrixFile(grid.permute(Permutation.random(400, new SplittableRandom(1)), Permutation.identity(400)));
        assertThat(number(json("order --ordering colamd+" + step, matrix), "nnz_l"))
                .isLessThanOrEqualTo(number(json("order --ordering colamd", matrix), "nnz_l"));
        String solve = "solve --method lu-gilbert-peierls --ordering colamd";
        assertThat(number(json(solve + "+" + step, matrix), "nnz_lu"))
                .isLessThan(1.2 * number(json(solve, matrix), "nnz_lu"));
    }
}
