package io.github.fillwise.matrices;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.format.Content;
import java.util.List;

/** A matrix together with what else its file says. */
public final class MatrixFile {
    private final String name;
    private final Content content;
    private final Columns rightHandSides;

    MatrixFile(String name, Content content, Columns rightHandSides) {
        this.name = name;
        this.content = content;
        this.rightHandSides = rightHandSides;
    }

    /**
     * The matrix with both triangles, and with any zeros that the file stores.
     *
     * @throws io.github.fillwise.core.error.FileException if it {@linkplain #isComplex is complex}
     */
    public SparseMatrix matrix() {
        return Readings.real(content, name, "call complexMatrix() in place of matrix()");
    }

    /** Whether the file stores the matrix as complex, even if every imaginary part is zero. */
    public boolean isComplex() {
        return content.complexMatrix().isPresent();
    }

    /** As {@link #matrix()}, for a complex matrix or a real one. */
    public ComplexMatrix complexMatrix() {
        return content.complexMatrix().orElseGet(() -> ComplexMatrix.ofReal(content.matrix()));
    }

    /** Whether the file gives only positions, so that every value is 1. */
    public boolean isPattern() {
        return content.pattern();
    }

    /** The real right-hand sides that came with the matrix: often none, and none if they are complex. */
    public List<double[]> rightHandSides() {
        return rightHandSides.isComplex()
                ? List.of()
                : rightHandSides.real().get().stream().map(double[]::clone).toList();
    }

    /** Whether right-hand sides came with the matrix that only {@link #complexRightHandSides()} returns. */
    public boolean hasComplexRightHandSides() {
        return rightHandSides.isComplex();
    }

    /** The right-hand sides that came with the matrix, complex or real. */
    public List<ComplexVector> complexRightHandSides() {
        return rightHandSides.asComplex();
    }

    /** The file for a caller who knows only real numbers. */
    MatrixFile realOnly() {
        Readings.real(content, name, "call MatrixFiles.readComplex, or MatrixFiles.load with ReadOptions");
        return hasComplexRightHandSides() ? new MatrixFile(name, content, Columns.NONE) : this;
    }
}
