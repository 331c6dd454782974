package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.classical.Frontal;
import io.github.fillwise.factorizations.classical.IronsFrontal;
import io.github.fillwise.factorizations.classical.LeftLooking;
import io.github.fillwise.factorizations.classical.Multifrontal;
import io.github.fillwise.factorizations.classical.RightLooking;
import io.github.fillwise.factorizations.classical.RowProfile;
import io.github.fillwise.factorizations.classical.UpLooking;
import io.github.fillwise.factorizations.kernel.Kernels;
import java.util.Optional;

/**
 * Cholesky factorization of symmetric positive definite matrices: A(p, p) = L·Lᵀ, with L lower
 * triangular. This class offers the methods.
 *
 * <pre>{@code
 * double[] x = Cholesky.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Factors with the default ordering and the fastest method, on all cores.
     *
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     * @throws TooLargeException if the factor would not fit in the heap
     */
    public static CholeskyFactor factor(SymmetricMatrix matrix) {
        return standard().factorize(matrix);
    }

    /** The default, which is {@link #supernodal()}. */
    public static CholeskyMethod standard() {
        return supernodal();
    }

    /** The fastest method, on all cores. */
    public static CholeskyMethod supernodal() {
        return new SupernodalMethod(CommonOptions.defaults(), Kernels::currentForCholesky);
    }

    /** Supernodal multifrontal elimination. The result has the same bits on any number of threads. */
    public static CholeskyMethod supernodal(int threads) {
        return supernodal().withThreads(threads);
    }

    /** Textbook dense Cholesky: the baseline. */
    public static CholeskyMethod dense() {
        return new ClassicalMethod(RowProfile.DENSE);
    }

    /** Left-looking: each column is gathered from the earlier ones. */
    public static CholeskyMethod column() {
        return new ClassicalMethod(new LeftLooking());
    }

    /** Up-looking: a sparse triangular solve for each row. */
    public static CholeskyMethod row() {
        return new ClassicalMethod(new UpLooking());
    }

    /** Right-looking: each column's outer product is subtracted from the rest at once. */
    public static CholeskyMethod submatrix() {
        return new ClassicalMethod(new RightLooking());
    }

    /** In band storage, for orderings with a small bandwidth. */
    public static CholeskyMethod band() {
        return new ClassicalMethod(RowProfile.BAND);
    }

    /** In envelope storage, for orderings with a small profile. */
    public static CholeskyMethod envelope() {
        return new ClassicalMethod(RowProfile.ENVELOPE);
    }

    /** For each column, gathers a dense front, eliminates one pivot and scatters the front back. */
    public static CholeskyMethod frontal() {
        return new ClassicalMethod(new Frontal(Optional.empty()));
    }

    public static CholeskyMethod frontal(FrontObserver observer) {
        return new ClassicalMethod(new Frontal(Optional.of(observer::eliminated)));
    }

    /** One moving dense front, for orderings with a small wavefront. */
    public static CholeskyMethod frontalIrons() {
        return new ClassicalMethod(new IronsFrontal());
    }

    /** The textbook multifrontal method, with a front for each column. {@link #supernodal()} is far faster. */
    public static CholeskyMethod multifrontal() {
        return new ClassicalMethod(new Multifrontal(Optional.empty()));
    }

    public static CholeskyMethod multifrontal(FrontObserver observer) {
        return new ClassicalMethod(new Multifrontal(Optional.of(observer::eliminated)));
    }

    /**
     * The dense kernel of {@link #supernodal()}: {@code vector-} and a width in bits, or {@code
     * scalar}. The first needs {@code --add-modules jdk.incubator.vector}.
     */
    public static String kernel() {
        return Kernels.best().name();
    }

    /**
     * Spends a few seconds on getting the JIT to compile the vector kernel and the fronts of Cholesky, LDLᵀ and LU. Otherwise that happens in
     * the background once there is enough work, and the scalar kernel runs meanwhile.
     */
    public static void warmUp() {
        Kernels.awaitWarm();
        Rehearsal.runOnce();
    }
}
