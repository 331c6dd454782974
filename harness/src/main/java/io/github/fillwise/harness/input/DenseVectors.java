package io.github.fillwise.harness.input;

import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.matrices.MatrixFile;
import io.github.fillwise.matrices.MatrixFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Right-hand sides or solutions, as methods take and give them.
 *
 * @param isComplex whether each array holds real and imaginary parts in turn
 */
public record DenseVectors(List<double[]> arrays, boolean isComplex) {
    static DenseVectors ofReal(List<double[]> vectors) {
        return new DenseVectors(vectors, false);
    }

    static DenseVectors ofComplex(List<ComplexVector> vectors) {
        return new DenseVectors(vectors.stream().map(ComplexVector::interleaved).toList(), true);
    }

    static DenseVectors heldBy(MatrixFile file) {
        return file.isComplex() || file.hasComplexRightHandSides()
                ? ofComplex(file.complexRightHandSides())
                : ofReal(file.rightHandSides());
    }

    /** The vectors as real ones, if none has an imaginary part. */
    static DenseVectors narrowest(List<ComplexVector> vectors) {
        return vectors.stream()
                        .allMatch(
                                vector -> Arrays.stream(vector.imaginaryPart()).allMatch(part -> part == 0))
                ? ofReal(vectors.stream().map(ComplexVector::realPart).toList())
                : ofComplex(vectors);
    }

    public List<ComplexVector> toComplexVectors() {
        return arrays.stream()
                .map(array -> isComplex ? ComplexVector.ofInterleaved(array) : ComplexVector.ofReal(array))
                .toList();
    }

    /** The same vectors, made complex if the matrix is. */
    public DenseVectors suitedTo(LoadedMatrix matrix) {
        return matrix.isComplex() && !isComplex ? ofComplex(toComplexVectors()) : this;
    }

    public void write(Path file) {
        if (isComplex) {
            MatrixFiles.writeComplexVectors(file, toComplexVectors());
        } else {
            MatrixFiles.writeVectors(file, arrays.toArray(double[][]::new));
        }
    }
}
