package io.github.fillwise.matrices.format;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.SparseMatrix;
import java.util.List;
import java.util.Optional;

/**
 * What a reader found in a file.
 *
 * @param pattern whether the file gave only positions, so that every value is 1
 * @param matrix the matrix, or its real part
 * @param imaginary the imaginary parts, if the matrix or a right-hand side is complex
 */
public record Content(
        SparseMatrix matrix, boolean pattern, List<double[]> rightHandSides, Optional<Imaginary> imaginary) {
    /**
     * What makes a file complex.
     *
     * @param matrix has the real part's pattern, and is absent if only the right-hand sides are complex
     * @param rightHandSides one for each real part
     */
    public record Imaginary(Optional<SparseMatrix> matrix, List<double[]> rightHandSides) {}

    public Content(SparseMatrix matrix, boolean pattern, List<double[]> rightHandSides) {
        this(matrix, pattern, rightHandSides, Optional.empty());
    }

    public static Content of(ComplexMatrix matrix, List<ComplexVector> rightHandSides) {
        return new Content(
                matrix.realPart(),
                false,
                rightHandSides.stream().map(ComplexVector::realPart).toList(),
                Optional.of(new Imaginary(
                        Optional.of(matrix.imaginaryPart()),
                        rightHandSides.stream()
                                .map(ComplexVector::imaginaryPart)
                                .toList())));
    }

    /** The matrix, if it is complex. */
    public Optional<ComplexMatrix> complexMatrix() {
        return imaginary.flatMap(Imaginary::matrix).map(part -> ComplexMatrix.of(matrix, part));
    }
}
