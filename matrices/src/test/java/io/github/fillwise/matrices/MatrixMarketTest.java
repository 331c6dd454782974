package io.github.fillwise.matrices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.testing.TestMatrices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixMarketTest {
    private static final String GENERAL = "%%MatrixMarket matrix coordinate real general\n";
    private static final String SYMMETRIC = "%%MatrixMarket matrix coordinate real symmetric\n";
    private static final String SAMPLE = SYMMETRIC + "% café\n2 2 3\n1 1 4\n2 1 -1.5\n2 2 3\n";
    private static final SparseMatrix SAMPLE_MATRIX = TestMatrices.parse("4 -1.5; -1.5 3");

    @TempDir
    Path folder;

    private SparseMatrix read(byte[] bytes) throws IOException {
        return MatrixFiles.read(Files.write(folder.resolve("m.dat"), bytes));
    }

    private SparseMatrix read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    static Stream<byte[]> spellings() {
        return Stream.of(
                SAMPLE.getBytes(ISO_8859_1),
                SAMPLE.toUpperCase(Locale.ROOT).getBytes(UTF_8),
                SAMPLE.substring(1).getBytes(UTF_8),
                SAMPLE.replace("\n", "\r\n").getBytes(UTF_8),
                SAMPLE.replace("\n", "\r").getBytes(UTF_8),
                ("\n" + SAMPLE).replace(" ", " \t").replace("\n", " \n\n  ").getBytes(UTF_8),
                SAMPLE.strip().getBytes(UTF_8),
                ("\ufeff" + SAMPLE).getBytes(UTF_8),
                ("\ufeff" + SAMPLE).getBytes(UTF_16LE),
                SAMPLE.getBytes(UTF_16),
                SAMPLE.getBytes(UTF_16LE),
                SAMPLE.replace("2 1 -", "1 2 -").getBytes(UTF_8),
                SAMPLE.replace("café", "x".repeat(200_000)).getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameMatrix(byte[] bytes) throws IOException {
        assertThat(read(bytes)).isEqualTo(SAMPLE_MATRIX);
    }

    @ParameterizedTest
    @CsvSource({".5, 0.5", "12., 12", "+1, 1", "1D+02, 100", "-2.5d-1, -0.25", "1e-320, 1e-320", "0.1, 0.1"})
    void numbersHaveTheBitsOfParseDouble(String text, double expected) throws IOException {
        assertThat(read(GENERAL + "1 1 1\n1 1 " + text).get(0, 0)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "array real general/2 3/1/2/3/4/5/6                  | 1 3 5; 2 4 6",
                "array integer symmetric/2 2/1/2/3                   | 1 2; 2 3",
                "array real skew-symmetric/3 3/1/2/3                 | 0 -1 -2; 1 0 -3; 2 3 0",
                "coordinate real skew-symmetric/2 2 1/1 2 5          | 0 5; -5 0",
                "coordinate real general/1 2 3/1 2 1/1 1 7/1 2 2     | 7 3",
                "coordinate pattern symmetric/2 2 3/2 1/2 1/1 1      | 1 1; 1 0",
                "coordinate real symmetric/3 3 2/2 1 4/2 3 5         | 0 4 0; 4 0 5; 0 5 0"
            })
    void everyKindIsRead(String lines, String expected) throws IOException {
        assertThat(read("%%MatrixMarket matrix " + lines.replace('/', '\n'))).isEqualTo(TestMatrices.parse(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "real general/2 2 2/1 1 1                     | line 3: the file is cut short: it ends after 1 of the 2",
                "real general/2 2 1/1 1 1/2 2 1               | line 4: there are more entries than the 1",
                "real general/2 2 1/0 1 1                     | line 3: the row index is 0, but indices count from 1",
                "real general/2 2 1/1 3 1                     | line 3: the column index is 3, outside 1 to 2",
                "real general/2 2 1/1 1                       | line 3: the line is cut short: the value is missing",
                "real general/2 2 1/1.5 1 1                   | line 3: the row index must be a whole number",
                "real general/2 2 1/1 1 1 2                   | line 3: expected only two indices and a value",
                "real general/2 2 1/1 1 1,5                   | line 3: the value is not a number",
                "real general/2 2 1/1 1 1f                    | line 3: the value is not a number",
                "real general/2 2 1/1 1 NaN                   | line 3: the value is not finite",
                "real general/2 2 1/1 1 -inf                  | line 3: the value is not finite",
                "real general/2 2 1/1 1 1e9999                | line 3: the value is not finite",
                "real general/9 9 2000000000/1 1 1            | ends after 1 of the 2000000000",
                "real general/2000000000 2000000000 1/1 1 1   | line 2: a dimension of 2000000000 is above the limit",
                "real general/400000000 400000000 1/1 1 1     | with only 1 entries is above the limit",
                "real symmetric/2 3 0                         | line 2: a symmetric matrix must be square",
                "real symmetric/2 2 2/2 1 1/1 2 1             | line 4: a symmetric file stores one triangle, but this one has both (1, 2) and (2, 1)",
                "real skew-symmetric/2 2 1/2 2 1              | line 3: a skew-symmetric matrix has a zero diagonal",
                "complex general/1 1 1/1 1 1 1                | readComplex",
                "real                                         | line 1: the first line must read like"
            })
    void aWrongFileGetsTheFileTheLineAndTheCause(String lines, String expected) {
        assertThatThrownBy(() -> read("%%MatrixMarket matrix coordinate " + lines.replace('/', '\n')))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll("m.dat", expected);
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatThrownBy(() -> MatrixFiles.read(folder.resolve("gone.mtx")))
                .hasMessageContainingAll("gone.mtx", "no such file");
    }

    @Test
    void lineNumbersSurviveLineBreaksAtTheEdgeOfTheBuffer() {
        String text = GENERAL.replace("\n", "\r\n") + "1 1 100000\r\n" + "1 1 1\r\n".repeat(99_999) + "1 1 x\r\n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("line 100002:");
    }
}
