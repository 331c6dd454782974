package io.github.fillwise.matrices.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.SparseMatrix;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The complex matrices that a mirror in a folder has, against the figures of the collection's index. */
@EnabledIfEnvironmentVariable(named = "FILLWISE_MIRROR", matches = "/.+")
class ComplexCollectionTest {
    @Test
    void readsAsTheIndexSays(@TempDir Path cache) {
        Path mirror = Path.of(System.getenv("FILLWISE_MIRROR"));
        MatrixCollection collection = MatrixCollection.at(mirror.toString(), cache);
        List<IndexEntry> present = collection.index().stream()
                .filter(entry -> !entry.real() && entry.nonzeros() < 200_000)
                .filter(entry -> CachedArchives.pathsOf(entry.fullName()).stream()
                        .anyMatch(path -> Files.exists(mirror.resolve(path))))
                .toList();
        assumeTrue(!present.isEmpty(), "the mirror has no complex matrix");
        for (IndexEntry entry : present) {
            ComplexMatrix a = collection.readComplex(entry.fullName()).dropZeros();
            assertThat(new long[] {a.rows(), a.columns(), a.nonzeros()})
                    .as(entry.fullName())
                    .containsExactly(entry.rows(), entry.columns(), entry.nonzeros());
            if (a.rows() == a.columns()) {
                assertThat(hermitianShare(a)).as(entry.fullName()).isCloseTo(entry.valueSymmetry(), within(1e-12));
            }
        }
    }

    /** The index compares a complex entry with the conjugate of its mirror image. */
    private static double hermitianShare(ComplexMatrix a) {
        SparseMatrix real = a.realPart();
        SparseMatrix imaginary = a.imaginaryPart();
        int offDiagonal = 0;
        int matched = 0;
        for (int j = 0; j < a.columns(); j++) {
            for (int p = real.start(j); p < real.end(j); p++) {
                int i = real.rowAt(p);
                if (i != j) {
                    offDiagonal++;
                    matched +=
                            real.valueAt(p) == real.get(j, i) && imaginary.valueAt(p) == -imaginary.get(j, i) ? 1 : 0;
                }
            }
        }
        return offDiagonal == 0 ? 1 : (double) matched / offDiagonal;
    }
}
