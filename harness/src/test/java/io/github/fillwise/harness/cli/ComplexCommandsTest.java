package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import io.github.fillwise.harness.run.Protocol;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.matrices.MatrixFiles;
import io.github.fillwise.matrices.ReadOptions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Complex systems whose solutions are known. */
class ComplexCommandsTest extends CommandTest {
    /** Its rows are (6, 3 − 4i) and (3 + 4i, 7). */
    private String hermitian() {
        return sparse("h.mtx", "hermitian\n2 2 3\n1 1 6 0\n2 1 3 4\n2 2 7 0\n");
    }

    private String sparse(String name, String rest) {
        return file(name, "%%MatrixMarket matrix coordinate complex " + rest);
    }

    private String vector(String sizeAndEntries) {
        return file("b.mtx", "%%MatrixMarket matrix array complex general\n" + sizeAndEntries);
    }

    private Row assertSolves(String options, String matrix, String b, double... parts) {
        Row row = json("solve " + options, matrix, "--rhs", b, "--out", path("x.mtx"));
        assertThat(MatrixFiles.readComplexVectors(folder.resolve("x.mtx"), ReadOptions.of(""))
                        .get(0)
                        .interleaved())
                .containsExactly(parts, within(1e-13));
        return row;
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "supernodal", "ldlt", "lu", "qr"})
    void everyFamilySolvesAHermitianSystem(String method) {
        Row row = assertSolves("--repeat 1 --method " + method, hermitian(), vector("2 1\n10 3\n3 11\n"), 1, 0, 0, 1);
        assertThat(number(row, "backward_error")).isLessThan(1e-15);
        assertThat(row.keys()).contains("method", "analyze_s", "factor_s", "solve_s");
    }

    @Test
    void eitherTheMatrixOrTheRightHandSideMayBeReal() {
        Row row = assertSolves("--method auto", matrixFile("a.mtx", "2 1; 1 2"), vector("1 2\n2 1\n1 2\n"), 1, 0, 0, 1);
        assertThat(number(row, "nnz_l")).isEqualTo(3);
        assertSolves("--method auto", hermitian(), file("b.csv", "17\n0\n"), 7, 0, -3, -4);
    }

    @Test
    void leastSquaresLeavesTheKnownResidual() {
        String tall = sparse("t.mtx", "general\n2 1 2\n1 1 1 0\n2 1 0 2\n");
        Row row = assertSolves("--method auto", tall, vector("2 1\n5 0\n0 0\n"), 1, 0);
        assertThat(number(row, "residual_norm")).isCloseTo(Math.sqrt(20), within(1e-13));
        assertThat(failure(1, "solve --method lu", tall)).contains("square", "complex");
    }

    @Test
    void aTriangleIsMirroredWithoutConjugating() {
        String half = sparse("l.mtx", "general\n2 2 3\n1 1 2 0\n2 1 0 1\n2 2 2 0\n");
        assertSolves("--symmetric lower", half, vector("2 1\n2 1\n2 1\n"), 1, 0, 1, 0);
    }

    @Test
    void infoSumsModuliAndConvertKeepsBothParts() {
        succeed("convert", hermitian(), path("h.rb"));
        Row row = json("info", path("h.rb"));
        assertThat(Stream.of("complex", "hermitian", "symmetric").map(row::text))
                .containsExactly("true", "true", "false");
        assertThat(number(row, "sum_abs")).isEqualTo(23);
    }

    @Test
    void anImaginaryEntryIsNoZero() {
        String a = sparse("z.mtx", "general\n2 2 3\n1 1 0 1\n2 1 0 0\n2 2 0 1\n");
        assertThat(number(json("order", a), "nnz_l")).isEqualTo(3);
        assertThat(number(json("order --drop-zeros", a), "nnz_l")).isEqualTo(2);
        assertThat(number(json("info --drop-zeros", a), "structural_rank")).isEqualTo(2);
    }

    @Test
    void aComparisonRunsWhatCanTakeComplexData() {
        MatrixSource source = new MatrixSource(environment());
        CaseRunner runner = new CaseRunner(
                source, new Protocol(Settings.defaults(), ZeroPolicy.KEPT, new Timing.Exactly(1), 2), row -> {});
        String a = hermitian();
        assertThat(Stream.of("none", "ldlt", "ejml", "cholmod", "power")
                        .map(method -> runner.run(new Case(a, "amd", method)).text("status")))
                .containsExactly("ok", "ok", "inapplicable", "inapplicable", "inapplicable");
        String conjugate = sparse("c.mtx", "hermitian\n2 2 3\n1 1 6 0\n2 1 3 -4\n2 2 7 0\n");
        assertThat(source.load(a, ZeroPolicy.KEPT).checksum())
                .isNotEqualTo(source.load(conjugate, ZeroPolicy.KEPT).checksum());
    }

    @Test
    void commandsForRealMatricesSaySo() {
        assertThat(failure(1, "pagerank", hermitian())).contains("complex");
        assertThat(failure(1, "solve --method ejml", hermitian())).contains("only real");
        assertThat(succeed("explain", hermitian()).out()).contains("complex");
    }
}
