package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.LeastSquaresMethod;
import io.github.fillwise.factorizations.Solver;
import io.github.fillwise.harness.diff.Outcome;
import io.github.fillwise.harness.results.Json;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.matrices.MatrixFiles;
import io.github.fillwise.matrices.collection.MatrixCollection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Published values and accuracy on real matrices. */
@EnabledIfEnvironmentVariable(named = "FILLWISE_MIRROR", matches = ".+")
@SuppressWarnings("deprecation") // The older entry points must keep working.
class CollectionTest extends CommandTest {
    /** The matrices of some classes in a mirror that lists its contents. */
    static Stream<String> matrices(String classes) throws IOException {
        Path contents = Path.of(System.getenv("FILLWISE_MIRROR"), "contents.tsv");
        assumeTrue(Files.exists(contents));
        return Files.readAllLines(contents).stream()
                .map(line -> line.split("\t", -1))
                .filter(fields -> fields[0].startsWith("MM/") && fields[1].matches(classes))
                .map(fields -> fields[0].replaceAll("^MM/|\\.tar\\.gz$", ""));
    }

    /** Where the mirror keeps a matrix. Under its name, each would be copied and would have the index read again. */
    private static Path archive(String name) {
        return Path.of(System.getenv("FILLWISE_MIRROR"), "MM", name + ".tar.gz");
    }

    static Stream<String> definite() throws IOException {
        return matrices("spd");
    }

    @ParameterizedTest
    @MethodSource("definite")
    void supernodalSolvesEveryDefiniteMatrix(String name) {
        assertThat(number(json("solve --method supernodal", archive(name).toString()), "backward_error"))
                .isLessThanOrEqualTo(1e-14);
    }

    @Test
    void fillMatchesThePublishedCounts() {
        assertThat(number(json("order HB/1138_bus --ordering natural"), "nnz_l"))
                .isEqualTo(38_312);
        assertThat(number(json("order 1138_bus --ordering amd"), "nnz_l")).isLessThanOrEqualTo(3_330);
        assertThat(number(json("order HB/1138_bus --ordering md-rewrite"), "nnz_l"))
                .isEqualTo(3_256);
        assertThat(number(json("order Hamm/add20 --ordering md-rewrite --drop-zeros"), "nnz_l"))
                .isEqualTo(9_850);
    }

    static Stream<String> square() throws IOException {
        return matrices("unsym|sym-indef");
    }

    @ParameterizedTest
    @MethodSource("square")
    void solveCopesWithEveryOtherSquareMatrix(String name) {
        Outcome outcome = run("solve --json", archive(name).toString());
        if (outcome.status() == 0) {
            assertThat(number(Json.parse(outcome.out()), "backward_error")).isLessThanOrEqualTo(1e-14);
        } else {
            assertThat(outcome.err()).contains("singular");
            SparseMatrix a = MatrixFiles.read(archive(name));
            assertThat(LeastSquaresMethod.QR.factor(a).rank()).isLessThan(a.rows());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"HB/ash219", "HB/illc1033", "HB/illc1850", "HB/well1033", "HB/well1850", "LPnetlib/lp_afiro"})
    void leastSquaresAgreesWithEjmlsDenseQr(String name) {
        SparseMatrix read = MatrixCollection.fromEnvironment(environment()).read(name);
        SparseMatrix a = read.rows() > read.columns() ? read : read.transpose();
        double[] b = TestMatrices.vector(a.rows(), 1);
        DMatrixRMaj expected = new DMatrixRMaj(a.columns(), 1);
        CommonOps_DDRM.solve(new DMatrixRMaj(TestMatrices.dense(a)), new DMatrixRMaj(b), expected);
        assertThat(Solver.factor(a).solve(b))
                .containsExactly(expected.getData(), within(1e-10 * Vectors.maxNorm(expected.getData())));
    }

    @ParameterizedTest
    @CsvSource({"HB/west0479, 166", "HB/orani678, 700", "Grund/bayer10, 1541"})
    void blockCountsMatchKlus(String name, int blocks) {
        assertThat(number(json("info", name), "blocks")).isEqualTo(blocks);
    }

    @ParameterizedTest
    @CsvSource({"power, 9664", "dangling, 5027", "dangling-recursive, 2449", "direct, 9664"})
    void everyPageRankMethodGivesCaliforniasValues(String method, int coreSize) {
        Row row = json("pagerank Pajek/California --top 5 --method", method, "--out", path("ranks.mtx"));
        assertThat(Stream.of("n", "links", "dangling", "core_size", "top").map(row::text))
                .containsExactly("9664", "16150", "4637", "" + coreSize, "1488 4391 66 6427 4823");
        assertThat(MatrixFiles.readVectors(folder.resolve("ranks.mtx"))[0][1487])
                .isCloseTo(0.00623135, within(5e-9));
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThat(failure(1, "info HB/1138bus")).contains("did you mean HB/1138_bus?");
    }
}
