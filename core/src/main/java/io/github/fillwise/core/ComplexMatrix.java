package io.github.fillwise.core;

import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An immutable sparse matrix of complex numbers. Its real and imaginary parts are two {@link SparseMatrix} objects with one
 * pattern, so a position in one is the same entry in the other. Both triangles are stored.
 */
public final class ComplexMatrix {
    private final SparseMatrix real;
    private final SparseMatrix imaginary;

    private ComplexMatrix(SparseMatrix real, double[] imaginaryValues) {
        this.real = real;
        imaginary = new SparseMatrix(real.rows(), real.starts, real.indices, imaginaryValues);
    }

    /**
     * Returns the matrix with these parts. It stores every position that either of them does.
     *
     * @throws InvalidInputException if their sizes differ
     */
    public static ComplexMatrix of(SparseMatrix real, SparseMatrix imaginary) {
        if (real.rows() != imaginary.rows() || real.columns() != imaginary.columns()) {
            throw new InvalidInputException(
                    "the real part is a " + real + ", but the imaginary part is a " + imaginary);
        }
        return real.hasSamePattern(imaginary)
                ? new ComplexMatrix(real, imaginary.values)
                : new ComplexMatrix(real.plus(zerosAt(imaginary)), zerosAt(real).plus(imaginary).values);
    }

    /** Returns the matrix with this real part, and no imaginary one. */
    public static ComplexMatrix ofReal(SparseMatrix real) {
        return new ComplexMatrix(real, new double[real.values.length]);
    }

    private static SparseMatrix zerosAt(SparseMatrix pattern) {
        return ofReal(pattern).imaginary;
    }

    public int rows() {
        return real.rows();
    }

    public int columns() {
        return real.columns();
    }

    /** Returns the number of stored entries, zeros included. */
    public long entries() {
        return real.entries();
    }

    /** Returns the number of entries of which either part is not zero. */
    public long nonzeros() {
        return IntStream.range(0, real.values.length).filter(this::isNonzeroAt).count();
    }

    private boolean isNonzeroAt(int position) {
        return real.values[position] != 0 || imaginary.values[position] != 0;
    }

    /** Returns the real parts of all stored entries. This also serves as the pattern, for ordering or drawing. */
    public SparseMatrix realPart() {
        return real;
    }

    public SparseMatrix imaginaryPart() {
        return imaginary;
    }

    /**
     * Returns the real matrix of the entries' moduli.
     *
     * @throws InvalidInputException if one is too large for a double
     */
    public SparseMatrix moduli() {
        return real.withValues(Vectors.moduli(real.values, imaginary.values));
    }

    /** Returns the same pattern with other values, given by position as in {@link SparseMatrix#withValues}. */
    public ComplexMatrix withValues(double[] realValues, double[] imaginaryValues) {
        return new ComplexMatrix(real.withValues(realValues), real.withValues(imaginaryValues).values);
    }

    /** Returns A·x. */
    public ComplexVector times(ComplexVector x) {
        Vectors.requireLength(x.real, columns(), "the vector");
        ComplexVector product = new ComplexVector(new double[rows()], new double[rows()]);
        for (int j = 0; j < columns(); j++) {
            for (int p = real.start(j); p < real.end(j); p++) {
                product.real[real.indices[p]] += (real.values[p] * x.real[j]) - (imaginary.values[p] * x.imaginary[j]);
                product.imaginary[real.indices[p]] +=
                        (real.values[p] * x.imaginary[j]) + (imaginary.values[p] * x.real[j]);
            }
        }
        return product;
    }

    /** Returns b − A·x. */
    public ComplexVector residual(ComplexVector x, ComplexVector b) {
        Vectors.requireLength(b.real, rows(), "the right-hand side");
        ComplexVector product = times(x);
        return new ComplexVector(Vectors.minus(b.real, product.real), Vectors.minus(b.imaginary, product.imaginary));
    }

    /** Returns ‖b − Ax‖∞ / (‖A‖∞‖x‖∞ + ‖b‖∞), with the norms taken over moduli. */
    public double backwardError(ComplexVector x, ComplexVector b) {
        double residual = residual(x, b).maxNorm();
        return residual == 0 ? 0 : residual / ((moduli().infinityNorm() * x.maxNorm()) + b.maxNorm());
    }

    /** Returns Aᵀ, without conjugating. */
    public ComplexMatrix transpose() {
        return new ComplexMatrix(real.transpose(), imaginary.transpose().values);
    }

    public ComplexMatrix conjugate() {
        return new ComplexMatrix(real, Vectors.negated(imaginary.values));
    }

    /** Whether the matrix equals its transpose exactly. */
    public boolean isSymmetric() {
        return real.isSymmetric() && imaginary.isSymmetric();
    }

    /** Whether the matrix equals its conjugate transpose exactly. */
    public boolean isHermitian() {
        return real.isSymmetric() && Triangles.isSkew(imaginary);
    }

    /** Returns A(p, q). */
    public ComplexMatrix permute(Permutation rowOrder, Permutation columnOrder) {
        return of(real.permute(rowOrder, columnOrder), imaginary.permute(rowOrder, columnOrder));
    }

    /** Returns the matrix without the entries of which both parts are zero. */
    public ComplexMatrix dropZeros() {
        return of(real.dropZeros(), imaginary.dropZeros());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ComplexMatrix that && real.equals(that.real) && imaginary.equals(that.imaginary);
    }

    @Override
    public int hashCode() {
        return Objects.hash(real, imaginary);
    }

    @Override
    public String toString() {
        return rows() + " x " + columns() + " complex matrix with " + entries() + " entries";
    }
}
