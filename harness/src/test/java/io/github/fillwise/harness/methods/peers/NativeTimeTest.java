package io.github.fillwise.harness.methods.peers;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.Programs;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.harness.run.Trial;
import io.github.fillwise.orderings.Ordering;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wall clock of this test moves only when the fake driver dawdles, so the times are exact. */
class NativeTimeTest {
    @TempDir
    Path folder;

    /** KLU cannot run METIS itself, so its analysis is that of two drivers. */
    @ParameterizedTest
    @CsvSource({"CHOLMOD, METIS, 1000", "UMFPACK, DEFAULT, 1000", "KLU, METIS, 2000"})
    void aPeersTimesAreThoseThatItReports(NativePeer peer, NativeOrdering.Kind kind, double analysis)
            throws IOException {
        Path program = Programs.fakeDriver(folder);
        File elapsed = new File(program + ".elapsed");
        Clock clock = new Clock(() -> (double) elapsed.length());
        NativeDriver driver = new NativeDriver(any -> program, clock);
        LoadedMatrix matrix = LoadedMatrix.of("one", TestMatrices.parse("1"));
        Ordering ordering = new NativeOrdering(kind, driver);

        Row row = new Row();
        try (Method method = new NativeMethod(peer, driver, 1)) {
            new Trial(matrix, ordering, method, List.of(matrix.defaultRightHandSide()), clock)
                    .run(new Timing.Exactly(1), row, () -> {});
        }

        assertThat(elapsed).isNotEmpty();
        assertThat(row.isOk()).isTrue();
        assertThat(Stream.of(Column.ANALYZE_S, Column.FACTOR_S, Column.SOLVE_S)
                        .map(phase -> row.number(phase).orElseThrow()))
                .containsExactly(analysis, 3000.0, 5000.0);
    }
}
