package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;

/** The values of a symmetric matrix's lower triangle by position, whether a matrix holds them or an array does. */
public final class LowerValues {
    private final SymmetricMatrix pattern;
    private final SparseMatrix lower;

    /** Null if the values are the pattern's own. */
    private final double[] array;

    public LowerValues(SymmetricMatrix matrix) {
        this(matrix, null);
    }

    /** The array is not copied, and must not change while this object is in use. */
    public LowerValues(SymmetricMatrix pattern, double[] array) {
        this.pattern = pattern;
        this.array = array;
        lower = pattern.lowerTriangle();
    }

    public long entries() {
        return lower.entries();
    }

    public double at(int position) {
        return array == null ? lower.valueAt(position) : array[position];
    }

    public double diagonal(int j) {
        int first = lower.start(j);
        return first < lower.end(j) && lower.rowAt(first) == j ? at(first) : 0;
    }

    /** This copies the values if an array holds them. */
    public SymmetricMatrix matrix() {
        return array == null ? pattern : pattern.withValues(array);
    }
}
