package io.github.fillwise.core;

import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An immutable sparse matrix of complex numbers. Its real and imaginary parts are two {@link SparseMatrix} objects with
 * one pattern, so a position means the same entry in both. It stores both triangles even if it is symmetric or
 * Hermitian.
 */
public final class ComplexMatrix {
    private final SparseMatrix real;
    private final SparseMatrix imaginary;

    private ComplexMatrix(SparseMatrix real, double[] imaginaryValues) {
        this.real = real;
        imaginary = new SparseMatrix(real.rows(), real.starts, real.indices, imaginaryValues);
    }

    /**
     * Returns the matrix with these parts. It stores every entry that either of them does.
     *
     * @throws InvalidInputException if their shapes differ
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

    /** Returns the matrix that has this real part, and whose imaginary part is zero. */
    public static ComplexMatrix ofReal(SparseMatrix real) {
        return new ComplexMatrix(real, new double[real.values.length]);
    }

    private static SparseMatrix zerosAt(SparseMatrix pattern) {
        return ofReal(pattern).imaginary;
    }

    /** Returns the number of rows. */
    public int rows() {
        return real.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return real.columns();
    }

    /** Returns the number of stored entries, stored zeros included. */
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

    /** Returns the imaginary parts of all stored entries, in the same pattern as the real parts. */
    public SparseMatrix imaginaryPart() {
        return imaginary;
    }

    /**
     * Returns the real matrix of the entries' moduli, or absolute values.
     *
     * @throws InvalidInputException if one is too large for a double
     */
    public SparseMatrix moduli() {
        return real.withValues(Vectors.moduli(real.values, imaginary.values));
    }

    /**
     * Returns the matrix that has this pattern and copies of the given values, one for each position as in
     * {@link SparseMatrix#withValues}.
     *
     * @throws InvalidInputException if the number of values is wrong or one is not finite
     */
    public ComplexMatrix withValues(double[] realValues, double[] imaginaryValues) {
        return new ComplexMatrix(real.withValues(realValues), real.withValues(imaginaryValues).values);
    }

    /**
     * Returns A·x.
     *
     * @throws InvalidInputException if x does not have one entry for each column
     */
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

    /**
     * Returns the residual b − A·x.
     *
     * @throws InvalidInputException if x does not have one entry for each column, or b one for each row
     */
    public ComplexVector residual(ComplexVector x, ComplexVector b) {
        Vectors.requireLength(b.real, rows(), "the right-hand side");
        ComplexVector product = times(x);
        return new ComplexVector(Vectors.minus(b.real, product.real), Vectors.minus(b.imaginary, product.imaginary));
    }

    /**
     * Returns the backward error ‖b − Ax‖∞ / (‖A‖∞‖x‖∞ + ‖b‖∞), with the norms taken over moduli. It is near 1e-16 when
     * x is as good as doubles allow.
     *
     * @throws InvalidInputException if a vector has the wrong length, or an entry's modulus is too large for a double
     */
    public double backwardError(ComplexVector x, ComplexVector b) {
        double residual = residual(x, b).maxNorm();
        return residual == 0 ? 0 : residual / ((moduli().infinityNorm() * x.maxNorm()) + b.maxNorm());
    }

    /** Returns Aᵀ, without conjugating. */
    public ComplexMatrix transpose() {
        return new ComplexMatrix(real.transpose(), imaginary.transpose().values);
    }

    /** Returns the matrix of the entries' complex conjugates, without transposing. */
    public ComplexMatrix conjugate() {
        return new ComplexMatrix(real, Vectors.negated(imaginary.values));
    }

    /**
     * Returns (A + Aᴴ)/2, the nearest Hermitian matrix. Cholesky and LDLᵀ need it where rounding has spoilt the symmetry,
     * as it does in a computed A·P·Aᴴ.
     *
     * @throws InvalidInputException if this matrix is not square
     */
    public ComplexMatrix hermitianPart() {
        return meanWith(transpose().conjugate());
    }

    /**
     * Returns (A + Aᵀ)/2, the nearest complex symmetric matrix.
     *
     * @throws InvalidInputException if this matrix is not square
     */
    public ComplexMatrix symmetricPart() {
        return meanWith(transpose());
    }

    private ComplexMatrix meanWith(ComplexMatrix mirror) {
        if (rows() != columns()) {
            throw new InvalidInputException("a Hermitian or symmetric matrix must be square, but this is a " + this);
        }
        return of(half(real).plus(half(mirror.real)), half(imaginary).plus(half(mirror.imaginary)));
    }

    private static SparseMatrix half(SparseMatrix part) {
        return part.withValues(Vectors.divide(part.values(), 2));
    }

    /** Returns whether the matrix equals its transpose exactly. */
    public boolean isSymmetric() {
        return real.isSymmetric() && imaginary.isSymmetric();
    }

    /** Returns whether the matrix equals its conjugate transpose exactly. */
    public boolean isHermitian() {
        return real.isSymmetric() && Triangles.isSkew(imaginary);
    }

    /**
     * Returns the matrix whose entry (i, j) is this one's entry at {@code rowOrder.get(i)} and
     * {@code columnOrder.get(j)}.
     *
     * @throws InvalidInputException if a permutation has the wrong size
     */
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
