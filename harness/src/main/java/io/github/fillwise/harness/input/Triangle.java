package io.github.fillwise.harness.input;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** One half of a square matrix, with the diagonal. */
public enum Triangle {
    LOWER,
    UPPER;

    /** The triangle that holds all of a square matrix, unless the matrix is diagonal or fills both. */
    public static Optional<Triangle> holding(SparseMatrix a) {
        Set<Triangle> used = EnumSet.noneOf(Triangle.class);
        for (int j = 0; j < a.columns() && used.size() < 2; j++) {
            for (int p = a.start(j); p < a.end(j); p++) {
                if (a.rowAt(p) != j && a.valueAt(p) != 0) {
                    used.add(a.rowAt(p) > j ? LOWER : UPPER);
                }
            }
        }
        return a.isSquare() && used.size() == 1 ? used.stream().findAny() : Optional.empty();
    }

    SymmetricMatrix mirror(SparseMatrix a) {
        return this == LOWER ? SymmetricMatrix.fromLowerTriangleOf(a) : SymmetricMatrix.fromUpperTriangleOf(a);
    }

    ComplexMatrix mirror(ComplexMatrix a) {
        return ComplexMatrix.of(
                mirror(a.realPart()).asGeneral(), mirror(a.imaginaryPart()).asGeneral());
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
