package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;

/** The scalings among which least squares chooses when the weights of its rows are in doubt. */
public final class Units {
    /** An entry this far below another is nearly lost when the two are added. */
    private static final double DROWNING = 0x1p40;

    private Units() {}

    /** Undoes any scaling of the rows. */
    static Scaling rowsFirst(SparseMatrix a) {
        return Scaling.balancing(a, Vectors.ones(a.columns())).centred();
    }

    /** Undoes any scaling of the columns. */
    static Scaling columnsFirst(SparseMatrix a) {
        return Scaling.balancing(a, Scaling.columnFactors(a, Vectors.ones(a.rows())))
                .centred();
    }

    /** Undoes the scaling of rows and columns together. */
    public static Scaling geometric(SparseMatrix a) {
        return Scaling.balancing(a, CurtisReid.columnFactors(a)).centred();
    }

    /** Whether the nonzeros differ so much that units may have drowned some, although no row or column is small. */
    static boolean mayBeHidden(SparseMatrix a) {
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int p = 0, end = (int) a.entries(); p < end; p++) {
            double size = Math.abs(a.valueAt(p));
            least = size > 0 && size < least ? size : least;
            largest = size > largest ? size : largest;
        }
        return largest > DROWNING * least;
    }
}
