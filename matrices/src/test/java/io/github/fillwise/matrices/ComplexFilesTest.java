package io.github.fillwise.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.error.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexFilesTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String COMPLEX_SCALAR = BANNER + "array complex general\n1 1\n2 3\n";
    private static final String FORMATS = "(9I2) (9I2) (8F4.0) (8F4.0)~";
    private static final ComplexMatrix ROW =
            ComplexMatrix.of(SparseMatrix.ofDense(new double[] {1, 2}), SparseMatrix.ofDense(new double[] {3, 4}));

    @TempDir
    Path folder;

    private static MatrixFile load(String lines) {
        return TextFile.of(lines, "").read(MatrixFiles::load);
    }

    /** Whole parts, row after row. */
    private static String show(ComplexMatrix a) {
        return IntStream.range(0, a.rows() * a.columns())
                .mapToObj(k -> (int) a.realPart().get(k / a.columns(), k % a.columns()) + ":"
                        + (int) a.imaginaryPart().get(k / a.columns(), k % a.columns()))
                .collect(Collectors.joining(" "));
    }

    private static void assertRefused(ThrowingCallable reading, String cause) {
        assertThatThrownBy(reading).isInstanceOf(FileException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate complex general~2 2 3~1 2 1 2~2 1 0 3~1 2 4 5 | 0:0 5:7 0:3 0:0
            coordinate complex symmetric~2 2 2~1 1 1 2~2 1 3 4       | 1:2 3:4 3:4 0:0
            coordinate complex hermitian~2 2 2~1 1 1 0~2 1 3 4       | 1:0 3:-4 3:4 0:0
            coordinate complex Hermitian~2 2 1~1 2 3 4               | 0:0 3:4 3:-4 0:0
            coordinate complex skew-symmetric~2 2 1~2 1 3 4          | 0:0 -3:-4 3:4 0:0
            array complex general~2 2~1 2~3 4~5 6~7 8                | 1:2 5:6 3:4 7:8
            array complex symmetric~2 2~1 2~3 4~5 6                  | 1:2 3:4 3:4 5:6
            array complex hermitian~2 2~1 0~3 4~5 0                  | 1:0 3:-4 3:4 5:0
            array complex skew-symmetric~2 2~3 4                     | 0:0 -3:-4 3:4 0:0
            array real hermitian~2 2~1~3~5                           | 1:0 3:0 3:0 5:0
            """)
    void readsMatrixMarket(String text, String expected) {
        assertThat(show(load(BANNER + text).complexMatrix())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate complex skew-symmetric~2 2 1~1 1 0 5    | zero diagonal
            coordinate complex hermitian~2 2 2~2 1 1 2~1 2 1 2 | one triangle
            coordinate complex hermitian~2 3 0                 | square
            coordinate complex general~1 1 1~1 1 1             | a part of the complex value
            coordinate complex general~1 1 1~1 1 1 nan         | line 3
            coordinate complex general~1 1 1~1 1 1 2 3         | an imaginary part
            coordinate real general~1 1 1~1 1 1 2              | two indices and a value
            coordinate complex general~2 2 2~1 1 1 2           | cut short
            array complex general~1 1~1~2                      | line 3
            """)
    void refusesDamagedMatrixMarket(String text, String cause) {
        assertRefused(() -> load(BANNER + text), cause);
    }

    @Test
    void keepsTheImaginaryDiagonalOfAHermitianFileAndSaysSo() {
        TextFile file = TextFile.of(BANNER + "array complex hermitian~2 2~1 2~3 4~5 6", "");
        assertThat(show(file.read(MatrixFiles::load).complexMatrix())).isEqualTo("1:2 3:-4 3:4 5:6");
        assertThat(file.notices).singleElement().asString().contains("(1, 1)", "not Hermitian");
    }

    @Test
    void readsASymmetricTypeWithBothTrianglesAsUnsymmetricAndSaysSo() {
        TextFile file = TextFile.of("title~3 1 1 1~CSA 2 2 2 0~" + FORMATS + " 1 2 3~ 2 1~  1.  2.  3.  4.", "");
        assertThat(show(file.read(MatrixFiles::load).complexMatrix())).isEqualTo("0:0 3:4 1:2 0:0");
        assertThat(file.notices).singleElement().asString().contains("read as unsymmetric");
    }

    /** The one element lists its variables as 2, 1, so its lower triangle is the matrix's upper one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CUE | 1.  2.  3.  4.  5.  6.  7.  8. | 7:8 3:4 5:6 1:2
            CSE | 1.  2.  3.  4.  5.  6.         | 5:6 3:4 3:4 1:2
            CHE | 1.  0.  3.  4.  5.  0.         | 5:0 3:4 3:-4 1:0
            CZE | 3.  4.                         | 0:0 3:4 -3:-4 0:0
            """)
    void assemblesElements(String type, String values, String expected) {
        MatrixFile file = load("title~3 1 1 1~" + type + " 2 1 2 4~" + FORMATS + " 1 3~ 2 1~  " + values);
        assertThat(show(file.complexMatrix())).isEqualTo(expected);
    }

    @Test
    void readsSparseRightHandSidesOfHarwellBoeing() {
        MatrixFile file = load("title~6 1 1 1 3~CUA 2 2 1 0~" + FORMATS + "M 1 1~ 1 2 2~ 1~  1.  2.~ 1 2~ 2~  3.  4.");
        assertThat(file.complexRightHandSides()).containsExactly(ComplexVector.ofInterleaved(0, 0, 3, 4));
        assertThat(file.rightHandSides()).isEmpty();
    }

    @Test
    void refusesDamagedHarwellBoeing() {
        String head = "title~3 1 1 1~CHA 1 1 1 0~" + FORMATS + " 1 2~ 1~";
        assertRefused(() -> load(head + "  1.   x"), "line 7");
        assertRefused(() -> load(head + "  1."), "cut short");
    }

    /** Each part above the diagonal is its mirror image times that part's sign, or is missing if the sign is 0. */
    private static SparseMatrix randomPart(Random values, int sign, boolean diagonal) {
        Random positions = new Random(1);
        MatrixBuilder part = new MatrixBuilder(9, 9);
        for (int j = 0; j < 9; j++) {
            if (diagonal) {
                part.add(j, j, sign < 0 ? 0 : values.nextGaussian());
            }
            for (int i = j + 1; i < 9; i += 1 + positions.nextInt(3)) {
                double value =
                        values.nextInt(5) == 0 ? 0 : Math.scalb(values.nextGaussian(), values.nextInt(-999, 999));
                part.add(i, j, value);
                if (sign != 0) {
                    part.add(j, i, sign > 0 ? value : 0 - value);
                }
            }
        }
        return part.build();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, true, general, cua",
        "1, 1, true, symmetric, csa",
        "1, -1, true, hermitian, cha",
        "-1, -1, false, skew-symmetric, cza",
        "-1, -1, true, general, cua",
        "-1, 1, true, general, cua"
    })
    void writesTheTightestSymmetryAndReadsTheSameBits(
            int realSign, int imaginarySign, boolean diagonal, String symmetry, String type) throws IOException {
        Random random = new Random(2);
        ComplexMatrix a =
                ComplexMatrix.of(randomPart(random, realSign, diagonal), randomPart(random, imaginarySign, diagonal));
        List<ComplexVector> sides = List.of(
                ComplexVector.ofInterleaved(random.doubles(18).toArray()),
                ComplexVector.ofInterleaved(random.doubles(18).toArray()));
        for (String name : List.of("a.mtx", "a.mtx.gz", "a.rb", "a.hb", "a.cua", "a.csa", "a.mat", "a.npz")) {
            Path file = folder.resolve(name);
            MatrixFiles.writeComplex(a, sides, file);
            MatrixFile read = MatrixFiles.load(file, ReadOptions.none());
            assertThat(read.complexMatrix()).as(name).isEqualTo(a);
            assertThat(read.complexRightHandSides())
                    .as(name)
                    .isEqualTo(MatrixFiles.keepsRightHandSides(file) ? sides : List.of());
        }
        assertThat(Files.readAllLines(folder.resolve("a.mtx")).get(0)).endsWith("complex " + symmetry);
        assertThat(Files.readAllLines(folder.resolve("a.rb")).get(2)).startsWith(type);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mtx", "a.rb", "a.hb", "a.mat", "a.npz", "a.npy"})
    void neverReadsOnlyTheRealPart(String name) {
        Path file = folder.resolve(name);
        MatrixFiles.writeComplex(ROW, List.of(), file);
        assertThat(MatrixFiles.readComplex(file)).isEqualTo(ROW);
        assertRefused(() -> MatrixFiles.read(file), "MatrixFiles.readComplex");
        assertRefused(() -> MatrixFiles.load(file), "MatrixFiles.readComplex");
        assertRefused(() -> MatrixFiles.readLinks(file), "MatrixFiles.readComplex");
        assertRefused(() -> MatrixFiles.load(file, ReadOptions.none()).matrix(), "complexMatrix()");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.mtx", "x.csv", "x.tsv", "x.mat", "x.npy"})
    void vectorsKeepTheirBits(String name) {
        Path file = folder.resolve(name);
        List<ComplexVector> vectors = List.of(
                ComplexVector.ofInterleaved(1, 0.1, 0, -1e-300, Math.PI, 0),
                ComplexVector.ofInterleaved(-2, 1e300, 0, 0, 5, 1.0 / 3));
        MatrixFiles.writeComplexVectors(file, vectors);
        assertThat(MatrixFiles.readComplexVectors(file, ReadOptions.none())).isEqualTo(vectors);
        assertRefused(() -> MatrixFiles.readVectors(file), "MatrixFiles.readComplexVectors");

        MatrixFiles.writeVectors(file, new double[] {1.5, 2.5});
        assertThat(MatrixFiles.readComplexVectors(file, ReadOptions.none()))
                .containsExactly(ComplexVector.ofReal(1.5, 2.5));
    }

    @Test
    void aPermutationIsNotComplex() {
        assertRefused(TextFile.of(BANNER + "array complex general~1 1~1 3", "")::permutation, "complex");
    }

    @Test
    void aGraphIsThePattern() {
        Path file = folder.resolve("a.graph");
        MatrixFiles.writeComplex(
                load(BANNER + "coordinate complex general~3 3 1~3 1 0 2").complexMatrix(), List.of(), file);
        assertThat(file).hasContent("3 1\n3\n\n1\n");
    }

    @Test
    void aRealMatrixMayHaveComplexRightHandSides() throws IOException {
        Path file = Files.write(
                folder.resolve("A.tar.gz"), Archives.tarGz("A/A.mtx", Archives.scalar(7), "A/A_b.mtx", COMPLEX_SCALAR));
        MatrixFile all = MatrixFiles.load(file, ReadOptions.none());
        assertThat(all.isComplex()).isFalse();
        assertThat(all.hasComplexRightHandSides()).isTrue();
        assertThat(all.complexRightHandSides()).containsExactly(ComplexVector.ofInterleaved(2, 3));
        assertThat(all.rightHandSides()).isEmpty();

        MatrixFile real = MatrixFiles.load(file);
        assertThat(real.matrix().get(0, 0)).isEqualTo(7);
        assertThat(real.complexRightHandSides()).isEmpty();
    }

    @Test
    void aComplexMatrixMayHaveRealRightHandSides() throws IOException {
        Path file = Files.write(
                folder.resolve("A.tar.gz"), Archives.tarGz("A/A.mtx", COMPLEX_SCALAR, "A/A_b.mtx", Archives.scalar(7)));
        MatrixFile all = MatrixFiles.load(file, ReadOptions.none());
        assertThat(all.isComplex()).isTrue();
        assertThat(all.hasComplexRightHandSides()).isFalse();
        assertThat(all.complexRightHandSides()).containsExactly(ComplexVector.ofReal(7));
    }

    @Test
    void findsAComplexTableInAnArchive() throws IOException {
        Path file = Files.write(
                folder.resolve("data.zip"),
                Archives.zip("README", "Impedances\n", "z.csv", "(1+3j),(2+4j)\n(5+0j),(6-1j)\n"));
        assertThat(show(MatrixFiles.readComplex(file))).isEqualTo("1:3 2:4 5:0 6:-1");
    }

    @Test
    void refusesVectorsOfTheWrongLength() {
        Path file = folder.resolve("a.hb");
        List<ComplexVector> uneven = List.of(ComplexVector.ofReal(1), ComplexVector.ofReal(1, 2));
        assertThatThrownBy(() -> MatrixFiles.writeComplex(ROW, uneven, file)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> MatrixFiles.writeComplexVectors(file, uneven))
                .isInstanceOf(InvalidInputException.class);
        assertThat(file).doesNotExist();
    }
}
