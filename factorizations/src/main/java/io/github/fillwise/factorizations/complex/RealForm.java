package io.github.fillwise.factorizations.complex;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.multifrontal.Advice;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A complex matrix as a real one of twice the order, with a 2×2 block for each entry a + bi (Day and Heroux, SIAM J. Sci.
 * Comput. 23(2), 2001). A vector's real and imaginary parts take turns. All four entries of a block are stored, so both
 * forms have one pattern, in which the two unknowns of a pair have the same neighbours.
 *
 * <pre>
 *   plain:  [ a  −b ] [ xr ]      conjugating:  [ a   b ] [  xr ]
 *           [ b   a ] [ xi ]                    [ b  −a ] [ −xi ]
 * </pre>
 *
 * <p>The plain form's transpose is that of Aᴴ, so a Hermitian matrix gives a symmetric one. The conjugating form's is that
 * of Aᵀ, which does the same for a complex symmetric matrix. Both have the singular values of A, each twice.
 */
public record RealForm(Matrix matrix, boolean conjugating) {
    /** Which symmetries a method can use, or needs. */
    public enum Use {
        NONE,
        ANY_IF_PRESENT,
        HERMITIAN,
        HERMITIAN_OR_SYMMETRIC
    }

    /**
     * The form that suits a method, in symmetric storage where that holds it whole.
     *
     * @throws NotSymmetricException if the matrix lacks the symmetry that the method needs
     */
    public static RealForm of(ComplexMatrix a, Use use) {
        if (use == Use.NONE || (use == Use.ANY_IF_PRESENT && a.rows() != a.columns())) {
            return new RealForm(blocks(a, false, false), false);
        }
        if (a.rows() != a.columns()) {
            throw new InvalidInputException("a Hermitian or symmetric matrix must be square, but this is a " + a);
        }
        boolean hermitian = a.isHermitian();
        if (hermitian || (use != Use.HERMITIAN && a.isSymmetric())) {
            // A zero that is stored on one side only must stay in the pattern, for a later matrix may fill it.
            boolean mirrored = a.realPart().hasSamePattern(a.realPart().transpose());
            SparseMatrix blocks = blocks(a, !hermitian, mirrored);
            return new RealForm(mirrored ? SymmetricMatrix.ofLowerTriangle(blocks) : blocks, !hermitian);
        }
        if (use != Use.ANY_IF_PRESENT) {
            throw withRemedy(lackOfSymmetry(a, use), a, use);
        }
        boolean nearlySymmetric =
                a.realPart().isSymmetricUpToRounding() && a.imaginaryPart().isSymmetricUpToRounding();
        return new RealForm(blocks(a, nearlySymmetric, false), nearlySymmetric);
    }

    /** The complex solution that a solution of the real system stands for. */
    public ComplexVector solution(double[] x) {
        ComplexVector read = ComplexVector.ofInterleaved(x);
        return conjugating ? read.conjugate() : read;
    }

    /** The opposite of {@link #solution}. */
    public double[] unknowns(ComplexVector x) {
        return (conjugating ? x.conjugate() : x).interleaved();
    }

    /** Solves Aᵀ·x = b by a solver for this form's transpose. */
    public ComplexVector solveTransposed(UnaryOperator<double[]> transposed, ComplexVector b) {
        return ComplexVector.ofInterleaved(transposed.apply((conjugating ? b : b.conjugate()).interleaved()))
                .conjugate();
    }

    private static SparseMatrix blocks(ComplexMatrix a, boolean conjugating, boolean lowerOnly) {
        SparseMatrix real = a.realPart();
        SparseMatrix imaginary = a.imaginaryPart();
        String advice = "the complex matrix is too large";
        int room =
                Memory.arrayLength(lowerOnly ? (2 * a.entries()) + a.columns() : 4 * a.entries(), "the matrix", advice);
        Memory.require(24L * room, "the complex matrix", Advice.FILL);
        int[] starts = new int[Memory.arrayLength((2L * a.columns()) + 1, "the columns", advice)];
        int[] rows = new int[room];
        double[] values = new double[room];
        double sign = conjugating ? -1 : 1;
        for (int column = 0, size = 0; column < 2 * a.columns(); column++) {
            boolean second = column % 2 == 1;
            int firstRow = lowerOnly ? column : 0;
            for (int p = real.start(column / 2), end = real.end(column / 2); p < end; p++) {
                int row = 2 * real.rowAt(p);
                if (row >= firstRow) {
                    rows[size] = row;
                    values[size++] = second ? -sign * imaginary.valueAt(p) : real.valueAt(p);
                }
                if (row + 1 >= firstRow) {
                    rows[size] = row + 1;
                    values[size++] = second ? sign * real.valueAt(p) : imaginary.valueAt(p);
                }
            }
            starts[column + 1] = size;
        }
        return SparseMatrix.ofColumns(Memory.arrayLength(2L * a.rows(), "the rows", advice), starts, rows, values);
    }

    private static NotSymmetricException withRemedy(NotSymmetricException finding, ComplexMatrix a, Use use) {
        if (isNear(a, a.hermitianPart())) {
            return finding.mendedBy("hermitianPart()");
        }
        return use != Use.HERMITIAN && isNear(a, a.symmetricPart()) ? finding.mendedBy("symmetricPart()") : finding;
    }

    private static boolean isNear(ComplexMatrix a, ComplexMatrix other) {
        ComplexVector x = ComplexVector.ofReal(Vectors.random(a.columns(), new SplittableRandom(1)));
        ComplexVector image = a.times(x);
        return other.residual(x, image).maxNorm() <= Tolerances.ROUNDED_SYMMETRY * image.maxNorm();
    }

    /** Names an entry that breaks the symmetry which the matrix comes closer to having. */
    private static NotSymmetricException lackOfSymmetry(ComplexMatrix a, Use use) {
        SparseMatrix real = a.realPart();
        int[] breaches = breaches(a, -1);
        if (use != Use.HERMITIAN) {
            int[] unsymmetric = breaches(a, 1);
            breaches = unsymmetric.length < breaches.length ? unsymmetric : breaches;
        }
        int i = real.rowAt(breaches[0]);
        int j = 0;
        while (real.end(j) <= breaches[0]) {
            j++;
        }
        String wanted = use == Use.HERMITIAN ? "Hermitian" : "symmetric, nor Hermitian";
        return new NotSymmetricException(i, j, wanted, entry(a, i, j), entry(a, j, i));
    }

    /** The positions of the entries that differ from their mirror images, whose imaginary parts take this sign. */
    private static int[] breaches(ComplexMatrix a, int sign) {
        SparseMatrix real = a.realPart();
        SparseMatrix imaginary = a.imaginaryPart();
        return IntStream.range(0, a.columns())
                .flatMap(j -> IntStream.range(real.start(j), real.end(j))
                        .filter(p -> real.valueAt(p) != real.get(j, real.rowAt(p))
                                || imaginary.valueAt(p) != sign * imaginary.get(j, real.rowAt(p))))
                .toArray();
    }

    private static String entry(ComplexMatrix a, int i, int j) {
        double imaginary = a.imaginaryPart().get(i, j);
        return a.realPart().get(i, j) + (imaginary < 0 ? " - " : " + ") + Math.abs(imaginary) + "i";
    }
}
