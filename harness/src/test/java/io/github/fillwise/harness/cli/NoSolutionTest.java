package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.Factor;
import io.github.fillwise.factorizations.Solver;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Json;
import io.github.fillwise.harness.results.Row;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three masses on springs, without a support. They carry a load only if it balances. */
class NoSolutionTest extends CommandTest {
    /** Rounding leaves this one a last pivot that is not exactly zero. */
    private static final String ROUNDED = "0.1 -0.1 0; -0.1 0.8 -0.7; 0 -0.7 0.7";

    private static final String EXACT = "1 -1 0; -1 2 -1; 0 -1 1";

    @ParameterizedTest
    @ValueSource(strings = {ROUNDED, EXACT})
    void aLoadThatDoesNotBalanceIsSingularAndWritesNothing(String rows) {
        String matrix = matrixFile("a.mtx", rows);
        String load = file("b.txt", "1\n0\n0\n");

        assertThat(failure(1, "solve", matrix, "--rhs", load, "--out", path("x.csv")))
                .contains("no solution");
        assertThat(folder.resolve("x.csv")).doesNotExist();
        for (String method : new String[] {"auto", "ldlt", "lu", "lu-multifrontal"}) {
            Outcome outcome = run("solve --json --method " + method, matrix, "--rhs", load);
            assertThat(outcome.status()).as(method).isEqualTo(1);
            assertThat(Json.parse(outcome.out()).text(Column.STATUS)).isEqualTo("singular");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {ROUNDED, EXACT})
    void aLoadThatBalancesGetsOnlyAWarning(String rows) {
        String matrix = matrixFile("a.mtx", rows);

        for (Row row : new Row[] {json("solve", matrix, "--rhs", file("b.txt", "1\n0\n-1\n")), json("solve", matrix)}) {
            assertThat(row.text(Column.STATUS)).isEqualTo("ok");
            assertThat(row.text(Column.MESSAGE)).contains("singular").doesNotContain("no solution");
        }
    }

    @Test
    void everyRightHandSideIsJudged() {
        assertThat(failure(1, "solve", matrixFile("a.mtx", ROUNDED), "--rhs", matrixFile("b.mtx", "1 1; 0 0; -1 0")))
                .contains("no solution");
    }

    @Test
    void aComplexLoadIsJudgedToo() {
        String load = file("b.mtx", "%%MatrixMarket matrix array complex general\n3 1\n1 1\n0 0\n-1 0\n");

        assertThat(failure(1, "solve", matrixFile("a.mtx", ROUNDED), "--rhs", load))
                .contains("no solution");
    }

    @Test
    void theLibraryLogsOnceForEachFactorization() {
        Logger logger = Logger.getLogger("io.github.fillwise");
        Level level = logger.getLevel();
        AtomicInteger records = new AtomicInteger();
        logger.setLevel(Level.WARNING);
        logger.setFilter(record -> records.incrementAndGet() < 0);
        try {
            Factor factor = Solver.standard().factorize(TestMatrices.parse(EXACT));
            for (int round = 1; round <= 2; round++) {
                factor.solve(new double[][] {{1, 0, -1}, {2, -1, -1}});
                factor.solve(new double[] {0, 1, -1});
                assertThat(records).hasValue(round);
                factor.refactor(TestMatrices.parse(EXACT));
            }
        } finally {
            logger.setFilter(null);
            logger.setLevel(level);
        }
    }
}
