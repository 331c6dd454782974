package io.github.fillwise.harness.methods.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.harness.run.Trial;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SpqrTest {
    private final NativeDriver driver = NativeDriver.builtOnDemand(Clock.start());
    private final Ordering own = new NativeOrdering(NativeOrdering.Kind.DEFAULT, driver);

    @BeforeEach
    void assumeInstalled() {
        assumeTrue(Files.exists(Path.of("/usr/include/suitesparse/SuiteSparseQR_C.h")));
    }

    /** The sum misses its parts by 5, and each of the five equations takes 1 of that. */
    @Test
    void anyOrderingGivesTheLeastResidual() {
        SparseMatrix a = TestMatrices.parse("1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1; 1 1 1 1");
        for (Ordering ordering : List.of(own, Orderings.colamd(), Orderings.random(1), Orderings.random(2))) {
            try (Method spqr = new NativeMethod(NativePeer.SPQR, driver, 1)) {
                Method.Factored factor =
                        spqr.analyze(LoadedMatrix.of("sum", a), ordering).factor();
                assertThat(factor.solve(new double[] {1, 2, 3, 4, 15}))
                        .containsExactly(new double[] {2, 3, 4, 5}, within(1e-14));
            }
        }
    }

    @Test
    void aSingularSquareSystemIsJudgedAsLeastSquares() {
        LoadedMatrix twins = LoadedMatrix.of("twins", TestMatrices.parse("1 1; 2 2"));
        Row row = new Row();
        try (Method spqr = new NativeMethod(NativePeer.SPQR, driver, 1)) {
            new Trial(twins, own, spqr, List.of(new double[] {1, 0}), driver.clock())
                    .run(new Timing.Exactly(2), row, () -> {});
        }
        assertThat(row.isOk()).isTrue();
    }

    @Test
    void aWideMatrixIsRefused() {
        try (Method spqr = new NativeMethod(NativePeer.SPQR, driver, 1)) {
            assertThatThrownBy(() -> spqr.accept(LoadedMatrix.of("wide", TestMatrices.parse("1 2"))))
                    .hasMessageContaining("tall or square");
        }
    }
}
