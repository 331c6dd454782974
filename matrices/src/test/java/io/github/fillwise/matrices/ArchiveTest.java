package io.github.fillwise.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    private static final String MATRIX = "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 4\n2 2 5\n1 2 -1\n";
    private static final String VECTOR = "%%MatrixMarket matrix array real general\n2 1\n7\n8\n";
    private static final SparseMatrix EXPECTED = TestMatrices.parse("4 -1; 0 5");

    @TempDir
    Path folder;

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    @ParameterizedTest
    @CsvSource({"sys.b, market", "sys.b, plain", "sys.txt, plain", "sys.rhs, pairs", "b.mtx, market", "sys.txt, prose"})
    void aCompanionIsNeverTakenForTheMatrixWhicheverComesFirst(String name, String kind) throws IOException {
        String companion = Map.of(
                        "market", VECTOR, "plain", "7\n8\n", "pairs", "1 2\n3 4\n", "prose", "Made in 2020\n1 matrix\n")
                .get(kind);
        assertThat(MatrixFiles.read(file("sys.zip", Archives.zip(name, companion, "sys.mtx", MATRIX))))
                .isEqualTo(EXPECTED);
        assertThat(MatrixFiles.read(file("other.tgz", Archives.tarGz("sys.mtx", MATRIX, name, companion))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void twoMatricesAreListedAndEitherCanBeNamed() throws IOException {
        Path archive = file("sys.zip", Archives.zip("sys.mtx", MATRIX, "old/sys.mtx", Archives.scalar(9)));
        assertThatThrownBy(() -> MatrixFiles.read(archive))
                .hasMessageContainingAll("several matrices", "old/sys.mtx", ":name=sys.mtx");
        assertThat(MatrixFiles.load(archive, ReadOptions.of("name=sys.mtx")).matrix())
                .isEqualTo(EXPECTED);
        assertThat(MatrixFiles.load(archive, ReadOptions.of("name=old/sys.mtx"))
                        .matrix()
                        .get(0, 0))
                .isEqualTo(9);
        assertThatThrownBy(() -> MatrixFiles.load(archive, ReadOptions.of("name=K")))
                .hasMessageContainingAll("no member", "K", "old/sys.mtx");
    }

    @Test
    void theCollectionsRightHandSidesComeWithTheMatrixAndAreWhatItsVectorsMean() throws IOException {
        Path archive = file(
                "x.tar.gz",
                Archives.tarGz("m/m_b.mtx", VECTOR, "m/m.mtx", MATRIX, "m/m_x.mtx", VECTOR.replace('7', '1')));
        assertThat(MatrixFiles.load(archive).rightHandSides()).containsExactly(new double[] {7, 8});
        assertThat(MatrixFiles.readVectors(archive)).isDeepEqualTo(new double[][] {{7, 8}});
        assertThat(MatrixFiles.readVectors(archive, ReadOptions.of("name=m_x.mtx")))
                .isDeepEqualTo(new double[][] {{1, 8}});
    }

    @Test
    void anArchivesMatrixIsNeverItsVectors() throws IOException {
        assertThatThrownBy(() -> MatrixFiles.readVectors(file("m.tar.gz", Archives.tarGz("m/m.mtx", MATRIX))))
                .hasMessageContaining("holds no vectors");
        assertThat(MatrixFiles.readVectors(file("sys.zip", Archives.zip("sys.mtx", MATRIX, "sys.b", "7\n8\n"))))
                .isDeepEqualTo(new double[][] {{7, 8}});
    }

    @ParameterizedTest
    @CsvSource({"2 1, 3 1, cut short", "'2 1\n7\n8', '1 1\n7', it has 1 rows"})
    void rightHandSidesThatDoNotFitLeaveTheMatrixReadable(String good, String bad, String cause) throws IOException {
        List<String> notices = new ArrayList<>();
        Path archive = file("m.tar.gz", Archives.tarGz("m/m.mtx", MATRIX, "m/m_b.mtx", VECTOR.replace(good, bad)));
        MatrixFile loaded = MatrixFiles.load(archive, ReadOptions.none().withNotices(notices::add));
        assertThat(loaded.matrix()).isEqualTo(EXPECTED);
        assertThat(loaded.rightHandSides()).isEmpty();
        assertThat(notices).singleElement().asString().contains("m_b.mtx", cause);
    }

    @Test
    void aMemberTooLargeToKeepInMemoryIsUnpackedAgain() throws IOException {
        String padded = MATRIX + "%                                                               \n".repeat(140_000);
        MatrixFile loaded = MatrixFiles.load(
                file("m.zip", Archives.zip("notes.txt", "none", "m/m.mtx", padded, "m/m_b.mtx", VECTOR)));
        assertThat(loaded.matrix()).isEqualTo(EXPECTED);
        assertThat(loaded.rightHandSides()).containsExactly(new double[] {7, 8});
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.csv", "x.tsv", "x.npy", "x.mat", "x.npy.gz", "x.mtx"})
    void vectorsReadBackToTheSameBits(String name) {
        double[][] vectors = {{0.1, -1e-300, 3}, {Math.PI, 0, 2e300}};
        MatrixFiles.writeVectors(folder.resolve(name), vectors);
        assertThat(MatrixFiles.readVectors(folder.resolve(name))).isDeepEqualTo(vectors);
    }

    @Test
    void aForeignFormatIsNamedUnderCompressionButOctavesColumnsStillServeAsVectors() throws IOException {
        String octave = "# Created by Octave 8\n# name: B\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3 4\n";
        Path archive = file("B.tgz", Archives.tarGz("B.txt", octave));
        assertThatThrownBy(() -> MatrixFiles.read(archive)).hasMessageContainingAll("Octave's text", "save -v7");
        assertThat(MatrixFiles.readVectors(archive)).isDeepEqualTo(new double[][] {{1, 3}, {2, 4}});
    }

    @Test
    void aPermutationThatWeWroteKeepsItsMeaningUnderMetissExtension() {
        Permutation order = Permutation.of(2, 0, 1);
        MatrixFiles.writePermutation(order, folder.resolve("p.iperm"));
        assertThat(MatrixFiles.readPermutation(folder.resolve("p.iperm"))).isEqualTo(order);
    }
}
