package io.github.fillwise.matrices;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.format.Content;
import java.util.List;
import java.util.function.Supplier;

/** A matrix together with what else its file says. */
public final class MatrixFile {
    private final Content content;

    /** A few sparse ones can be far larger than the matrix once they are dense. */
    private final Supplier<List<double[]>> rightHandSides;

    MatrixFile(Content content, Supplier<List<double[]>> rightHandSides) {
        this.rightHandSides = rightHandSides;
        this.content = content;
    }

    /** The matrix with both triangles, and with any zeros that the file stores. */
    public SparseMatrix matrix() {
        return content.matrix();
    }

    /** Whether the file gives only positions, so that every value is 1. */
    public boolean isPattern() {
        return content.pattern();
    }

    /** The right-hand sides that came with the matrix, often none. */
    public List<double[]> rightHandSides() {
        return rightHandSides.get().stream().map(double[]::clone).toList();
    }
}
