package io.github.fillwise.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain lines of a Matrix Market file take a short cut, which must not show. */
class PlainTripletsTest {
    private static final int LINES = 9000;

    private static SparseMatrix read(List<String> lines, String lineBreak) {
        String header = "%%MatrixMarket matrix coordinate real general\n" + lines.size() + " 1 " + lines.size() + "\n";
        return new TextFile(header + String.join(lineBreak, lines) + lineBreak, ".mtx", "").matrix();
    }

    private static List<String> column(List<String> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> (i + 1) + " 1 " + values.get(i))
                .toList();
    }

    private static void assertReadAsJavaDoes(List<String> values, String lineBreak) {
        SparseMatrix matrix = read(column(values), lineBreak);
        for (int i = 0; i < values.size(); i++) {
            long expected =
                    Double.doubleToRawLongBits(Double.parseDouble(values.get(i).replace('D', 'e')));
            assertThat(Double.doubleToRawLongBits(matrix.get(i, 0)))
                    .as(values.get(i))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", " \t\n ", "\n\n% more\n", " % why\n"})
    void everySpellingOfANumberKeepsItsBits(String lineBreak) {
        List<String> values =
                List.of(("0 -0 -0.0 0e999 +1 1. .5 -.5e1 1E+22 1e23 1e24 1e25 1e-48 1e-49 1D3 1e0005 4.9e-324"
                                + " 1.7976931348623157e308 9007199254740993 9007199254740995 999999999999999999"
                                + " 9999999999999999999 18446744073709551616 0.00012345678901234567 000000000000000000001.5")
                        .split(" ", -1));
        assertReadAsJavaDoes(values, lineBreak);
    }

    @Test
    void decimalsBesideAMidpointRoundTheRightWay() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> values = new ArrayList<>();
        while (values.size() < 40_000) {
            double value = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-130, 150));
            BigDecimal midpoint = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            values.add(Double.toString(value));
            for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
                values.add(midpoint.round(new MathContext(random.nextInt(15, 21), mode))
                        .toString());
            }
        }
        assertReadAsJavaDoes(values, "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 1 | the row index is 0
            9001 1 1 | the row index is 9001
            4294967297 1 1 | the row index is 4294967297
            18446744073709551617 1 1 | the row index is too large
            1 2 1 | the column index is 2
            1 1-1 | the column index must be a whole number
            1 1.5 | the column index must be a whole number
            1 1 | the value is missing
            1 1 . | the value is not a number
            1 1 - | the value is not a number
            1 1 1e | the value is not a number
            1 1 1f | the value is not a number
            1 1 1.2.3 | the value is not a number
            1 1 1e999 | the value is not finite
            1 1 1e4294967296 | the value is not finite
            1 1 1 1 | expected only two indices and a value
            """)
    void aFaultFarDownIsFoundOnItsLine(String line, String cause) {
        List<String> lines = new ArrayList<>(
                column(IntStream.range(0, LINES).mapToObj(i -> i + ".25").toList()));
        lines.set(8000, line);
        assertThatThrownBy(() -> read(lines, "\r\n"))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll("line 8003:", cause);
    }
}
