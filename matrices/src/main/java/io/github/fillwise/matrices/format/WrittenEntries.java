package io.github.fillwise.matrices.format;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a matrix that goes into a file: one triangle if the other mirrors it bit for bit.
 *
 * @param parts the real part, and the imaginary one if there is one, with one pattern
 */
record WrittenEntries(List<SparseMatrix> parts, Mirroring mirroring) {
    static WrittenEntries of(Content content) {
        Mirroring mirroring = content.complexMatrix()
                .map(WrittenEntries::tightest)
                .orElseGet(
                        () -> follows(content.matrix(), Mirroring.SYMMETRIC) ? Mirroring.SYMMETRIC : Mirroring.GENERAL);
        WrittenEntries all = all(content);
        return mirroring == Mirroring.GENERAL
                ? all
                : new WrittenEntries(
                        all.parts.stream().map(WrittenEntries::lowerTriangle).toList(), mirroring);
    }

    static WrittenEntries all(Content content) {
        return new WrittenEntries(
                content.complexMatrix()
                        .map(a -> List.of(a.realPart(), a.imaginaryPart()))
                        .orElse(List.of(content.matrix())),
                Mirroring.GENERAL);
    }

    SparseMatrix pattern() {
        return parts.get(0);
    }

    private static Mirroring tightest(ComplexMatrix a) {
        for (Mirroring mirroring : List.of(Mirroring.HERMITIAN, Mirroring.SYMMETRIC, Mirroring.SKEW)) {
            if (follows(a.realPart(), mirroring.ofRealPart())
                    && follows(a.imaginaryPart(), mirroring.ofImaginaryPart())
                    && !(mirroring == Mirroring.SKEW && storesDiagonal(a.realPart()))) {
                return mirroring;
            }
        }
        return Mirroring.GENERAL;
    }

    /** A skew-symmetric file has no place for a stored zero there. */
    private static boolean storesDiagonal(SparseMatrix a) {
        return IntStream.range(0, a.columns()).anyMatch(j -> a.isStored(j, j));
    }

    /** Whether a reader gets all of this real matrix back from its lower triangle. */
    private static boolean follows(SparseMatrix a, Mirroring mirroring) {
        SparseMatrix across = a.transpose();
        if (!a.hasSamePattern(across)) {
            return false;
        }
        for (int j = 0; j < a.columns(); j++) {
            for (int p = a.start(j); p < a.end(j); p++) {
                double image = mirroring.image(a.valueAt(p));
                if (a.rowAt(p) == j
                        ? image != a.valueAt(p)
                        : (a.rowAt(p) > j && Double.compare(image, across.valueAt(p)) != 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static SparseMatrix lowerTriangle(SparseMatrix a) {
        MatrixBuilder lower = new MatrixBuilder(a.rows(), a.columns());
        a.forEach((i, j, value) -> {
            if (i >= j) {
                lower.add(i, j, value);
            }
        });
        return lower.build();
    }
}
