package io.github.fillwise.matrices;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.format.Content;
import java.util.List;

/** A matrix together with what else its file says. */
public final class MatrixFile {
    private final Content content;

    MatrixFile(Content content) {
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
        return content.rightHandSides().stream().map(double[]::clone).toList();
    }
}
