package io.github.fillwise.matrices.format;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Memory;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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

    /** The same matrix with the columns of a table, which is complex if the matrix is, as its right-hand sides. */
    Content withRightHandSides(Content table) {
        return new Content(
                matrix,
                pattern,
                columnsOf(table.matrix),
                table.complexMatrix()
                        .map(sides ->
                                new Imaginary(imaginary.flatMap(Imaginary::matrix), columnsOf(sides.imaginaryPart()))));
    }

    Content withoutRightHandSides() {
        return complexMatrix().map(a -> of(a, List.of())).orElseGet(() -> new Content(matrix, pattern, List.of()));
    }

    /** The columns as dense vectors. */
    public static List<double[]> columnsOf(SparseMatrix table) {
        Memory.require((16 + ((long) Double.BYTES * table.rows())) * table.columns(), "the table", "raise -Xmx");
        return IntStream.range(0, table.columns()).mapToObj(table::column).toList();
    }

    /** The matrix, if it is complex. */
    public Optional<ComplexMatrix> complexMatrix() {
        return imaginary.flatMap(Imaginary::matrix).map(part -> ComplexMatrix.of(matrix, part));
    }
}
