package io.github.fillwise.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.Ldlt;
import io.github.fillwise.harness.sweep.Jvm;
import io.github.fillwise.orderings.Orderings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Factorizations that outgrow their prediction, in a JVM of their own. */
class SmallHeapTest {
    @Test
    void growthThroughDelaysEndsInARefusal(@TempDir Path folder) throws IOException, InterruptedException {
        String[] command = Jvm.command(Child.class, List.of("-Xmx48m")).toArray(String[]::new);

        assertThat(Programs.run(folder, Map.of(), command)).contains("factored", "through delayed pivots");
    }

    /** Factors ever larger matrices, and dies if the heap runs out. */
    static final class Child {
        private static final int CHAIN = 600;
        private static final int BANDWIDTH = 250;
        private static final int BAND_ROWS = 4000;

        private Child() {}

        public static void main(String[] arguments) {
            for (int chains = 1; chains < 64; chains += 1 + chains / 2) {
                try {
                    Ldlt.standard()
                            .withOrdering(Orderings.natural())
                            .withThreads(1 + chains % 2)
                            .analyze(matrix(chains, 1e4))
                            .factor(matrix(chains, 0));
                    System.out.println("factored");
                } catch (TooLargeException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }

        /** Chains whose rows all wait for their last one if the diagonal is zero, and then a band that needs its room. */
        private static SymmetricMatrix matrix(int chains, double diagonal) {
            int first = chains * CHAIN;
            MatrixBuilder lower = new MatrixBuilder(first + BAND_ROWS, first + BAND_ROWS);
            for (int j = 0; j < first; j++) {
                int last = (j / CHAIN + 1) * CHAIN - 1;
                lower.add(j, j, diagonal);
                if (j < last) {
                    lower.add(last, j, 1);
                    lower.add(j + 1, j, 1e-5);
                }
            }
            for (int i = first; i < first + BAND_ROWS; i++) {
                lower.add(i, i, 5);
                if (i >= first + BANDWIDTH) {
                    lower.add(i, i - 1, -1);
                    lower.add(i, i - BANDWIDTH, -1);
                }
            }
            return SymmetricMatrix.ofLowerTriangle(lower.build());
        }
    }
}
