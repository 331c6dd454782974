package io.github.fillwise.harness.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.factorizations.ComplexFactor;
import io.github.fillwise.factorizations.DirectMethod;
import io.github.fillwise.factorizations.Lu;
import io.github.fillwise.factorizations.PatternAnalysis;
import io.github.fillwise.harness.methods.catalog.MethodCatalog;
import io.github.fillwise.harness.methods.catalog.OrderingCatalog;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.matrices.samples.SampleFamily;
import io.github.fillwise.orderings.Ordering;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComplexSubjectTest {
    /** Right for every real matrix. */
    private static final class Conjugating implements DirectMethod {
        @Override
        public DirectMethod withOrdering(Ordering ordering) {
            return this;
        }

        @Override
        public DirectMethod withThreads(int threads) {
            return this;
        }

        @Override
        public PatternAnalysis analyze(Matrix matrix) {
            return Lu.standard().analyze(matrix);
        }

        @Override
        public ComplexFactor factorize(ComplexMatrix matrix) {
            return Lu.standard().factorize(matrix.conjugate());
        }
    }

    @Test
    void aWrongSignIsCaughtShrunkAndWritten(@TempDir Path folder) {
        Subject real = new MethodSubject("lu", new MethodCatalog(), new OrderingCatalog(), Settings.defaults());
        Tally tally =
                new Tally(new ComplexSubject(real, new Judge(Standing.DEFAULT, false), ordering -> new Conjugating()));
        Ticket ticket = new Ticket(SampleFamily.named("dominant"), 1, 0);
        tally.test(ticket, ticket.draw(8), "auto");
        assertThat(tally.firstFailure().orElseThrow().write(folder, "f"))
                .contains("with complex entries, the solution is off", "2 x 2");
        assertThat(folder.resolve("f.mtx")).content().contains("complex");
        assertThat(folder.resolve("f_b.mtx")).content().contains("complex");
    }
}
