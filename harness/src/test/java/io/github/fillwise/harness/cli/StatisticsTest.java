package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.factorizations.Statistic;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Row;
import java.lang.reflect.Field;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How the library's figures reach a row. */
class StatisticsTest extends CommandTest {
    private List<Row> compare(String methods, String rows) {
        run(
                "compare --orderings natural --repeat 1 --methods " + methods,
                matrixFile("a.mtx", rows),
                "--out",
                path("r.csv"));
        return CsvReader.read(folder.resolve("r.csv")).rows();
    }

    @Test
    void everyStatisticHasAColumn() throws IllegalAccessException {
        assertThat(Statistic.class.getFields()).isNotEmpty();
        for (Field constant : Statistic.class.getFields()) {
            assertThat(((Statistic<?>) constant.get(null)).name()).isIn(Column.keys(Column.values()));
        }
    }

    @Test
    void whereCholeskyFailsItKeepsItsCountsAndLdltTakesOver() {
        List<Row> rows = compare("supernodal,auto", "1 2; 2 1");
        assertThat(rows).map(row -> row.text(Column.STATUS)).containsExactly("indefinite", "ok");
        assertThat(rows).map(row -> row.text(Column.NNZ_L)).containsExactly("3", "3");
        assertThat(rows).map(row -> row.text(Column.NEGATIVE_EIGENVALUES)).containsExactly("", "1");
        assertThat(rows).map(row -> row.text(Column.CHOSEN_METHOD)).containsExactly("", "ldlt");
    }

    @Test
    void aSingularSymmetricSystemIsSolvedWithAWarningIfItHasASolution() {
        Row row = compare("auto", "1 1; 1 1").get(0);
        assertThat(List.of(row.text(Column.STATUS), row.text(Column.ZERO_EIGENVALUES), row.text(Column.RANK)))
                .containsExactly("ok", "1", "1");
        assertThat(row.text(Column.MESSAGE)).startsWith("warning: the matrix is singular");
        assertThat(failure(1, "solve", matrixFile("a.mtx", "1 1; 1 1"), "--rhs", file("b.txt", "1\n2\n")))
                .contains("no solution");
    }

    @Test
    void aZeroStoredOnOneSideLeavesAMatrixSymmetric() {
        String matrix = file("a.mtx", """
                %%MatrixMarket matrix coordinate real general
                2 2 3
                1 1 1
                2 1 0
                2 2 -1
                """);
        assertThat(json("solve", matrix).text(Column.NEGATIVE_EIGENVALUES)).isEqualTo("1");
    }

    @Test
    void aFactorsWarningIsTheMessage() {
        assertThat(json("solve", matrixFile("a.mtx", "1 2; 1 2; 1 2")).text(Column.MESSAGE))
                .startsWith("warning: the matrix has rank 1 only");
    }
}
