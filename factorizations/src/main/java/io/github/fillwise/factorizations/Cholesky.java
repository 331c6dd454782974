package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.cholesky.LeftLooking;
import io.github.fillwise.factorizations.classical.Frontal;
import io.github.fillwise.factorizations.classical.IronsFrontal;
import io.github.fillwise.factorizations.classical.Multifrontal;
import io.github.fillwise.factorizations.classical.RightLooking;
import io.github.fillwise.factorizations.classical.RowProfile;
import io.github.fillwise.factorizations.classical.UpLooking;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.Optional;

/**
 * The methods of Cholesky factorization, for symmetric positive definite matrices: A(p, p) = L·Lᵀ, with L lower
 * triangular. Use {@link #standard} unless you are studying the others, which are the textbook algorithms. Below, n is
 * the order of A, and the other terms are those of {@linkplain io.github.fillwise.factorizations the package}.
 *
 * <pre>{@code
 * double[] x = Cholesky.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Returns the factor that {@link #standard} computes, with the default ordering, on all cores.
     *
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     * @throws TooLargeException if the factor would not fit in the heap
     * @deprecated Use {@code standard().factorize(matrix)}.
     */
    @Deprecated
    public static CholeskyFactor factor(SymmetricMatrix matrix) {
        return standard().factorize(matrix);
    }

    /** Returns the method to use by default, which is {@link #supernodal()}. */
    public static CholeskyMethod standard() {
        return supernodal();
    }

    /**
     * Returns the supernodal multifrontal method, which is the fastest. It groups columns with similar patterns into
     * one front, so that nearly all the flops are in dense matrix products, and gives separate subtrees to separate
     * threads. Besides L it needs a stack of update matrices. A factor with under 8 flops for each entry has no such
     * groups, and is computed as by {@link #column}.
     *
     * <p>Sources: Duff and Reid, ACM TOMS 9(3), 1983; Ashcraft and Grimes, ACM TOMS 15(4), 1989.
     */
    public static CholeskyMethod supernodal() {
        return new SupernodalMethod(CommonOptions.defaults(), Kernels::currentForCholesky);
    }

    /**
     * Returns {@link #supernodal()} on at most this many threads. The result has the same bits on any number.
     *
     * @deprecated Use {@code supernodal().withThreads(threads)}.
     */
    @Deprecated
    public static CholeskyMethod supernodal(int threads) {
        return supernodal().withThreads(threads);
    }

    /**
     * Returns dense Cholesky, which ignores the zeros and serves as the baseline. Each entry of L is a dot product of
     * two rows. It takes n³/3 flops and n²/2 doubles (Golub and Van Loan, "Matrix Computations", section 4.2).
     */
    public static CholeskyMethod dense() {
        return new ClassicalMethod(RowProfile.DENSE);
    }

    /**
     * Returns the left-looking method. It computes each column of L from the column of A, less multiples of the earlier
     * columns that have an entry in its row. The time is proportional to the flops (Stewart, "Building an Old-Fashioned
     * Sparse Solver", 2003).
     */
    public static CholeskyMethod column() {
        return new ClassicalMethod(new LeftLooking());
    }

    /**
     * Returns the up-looking method. It computes each row of L by a sparse triangular solve with the rows above it,
     * whose pattern is a subtree of the elimination tree. The time is proportional to the flops (Liu, ACM TOMS 12(2),
     * 1986).
     */
    public static CholeskyMethod row() {
        return new ClassicalMethod(new UpLooking());
    }

    /**
     * Returns the right-looking method. As soon as a column is finished, it subtracts that column's outer product from
     * the columns to its right. It needs no working storage, and the time is about proportional to the flops (Lorenzo,
     * 1994, section 1.3).
     */
    public static CholeskyMethod submatrix() {
        return new ClassicalMethod(new RightLooking());
    }

    /**
     * Returns the method that stores every row from b places before its diagonal, where b is the bandwidth, since no
     * fill falls outside that band. It takes n·b² flops and n·b doubles, and so suits orderings such as reverse
     * Cuthill-McKee (Golub and Van Loan, "Matrix Computations", section 4.3).
     */
    public static CholeskyMethod band() {
        return new ClassicalMethod(RowProfile.BAND);
    }

    /**
     * Returns the method that stores each row from its first entry to its diagonal, since no fill falls outside that
     * envelope. The flops are at most the sum of the squares of the rows' lengths, so it suits orderings such as
     * Sloan's (Jennings, Computer Journal 9(3), 1966).
     */
    public static CholeskyMethod envelope() {
        return new ClassicalMethod(RowProfile.ENVELOPE);
    }

    /**
     * Returns a frontal method. For each column it gathers the entries that the pivot touches into a dense front,
     * eliminates the pivot there, and scatters the front back. It holds one front at a time, and the time is about
     * proportional to the flops (Lorenzo, 1994, section 3.1).
     */
    public static CholeskyMethod frontal() {
        return new ClassicalMethod(new Frontal(Optional.empty()));
    }

    /** Returns {@link #frontal()} with an observer, which is shown every front. */
    public static CholeskyMethod frontal(FrontObserver observer) {
        return new ClassicalMethod(new Frontal(Optional.of(observer::eliminated)));
    }

    /**
     * Returns Irons's frontal method, in which one dense front moves over the matrix. An unknown enters with the first
     * column that mentions it, and leaves when it is eliminated. The time is the sum of the squares of the front's
     * sizes, so it suits orderings such as Sloan's (Irons, Int. J. Numer. Methods Eng. 2(1), 1970).
     */
    public static CholeskyMethod frontalIrons() {
        return new ClassicalMethod(new IronsFrontal());
    }

    /**
     * Returns the textbook multifrontal method. Each column has a front, which is its column of A plus the update
     * matrices of its children. The time is proportional to the flops, but {@link #supernodal()} is far faster (Duff
     * and Reid, ACM TOMS 9(3), 1983).
     */
    public static CholeskyMethod multifrontal() {
        return new ClassicalMethod(new Multifrontal(Optional.empty()));
    }

    /** Returns {@link #multifrontal()} with an observer, which is shown every front. */
    public static CholeskyMethod multifrontal(FrontObserver observer) {
        return new ClassicalMethod(new Multifrontal(Optional.of(observer::eliminated)));
    }

    /**
     * Returns the name of the <em>kernel</em>, the code that does the dense arithmetic of the multifrontal methods. It
     * is {@code vector-} and a width in bits if the JVM was started with {@code --add-modules jdk.incubator.vector} and
     * can compile vector code, and otherwise {@code scalar}.
     */
    public static String kernel() {
        return Kernels.best().name();
    }

    /**
     * Spends a few seconds on getting the JIT to compile the vector kernel and the fronts of Cholesky, LDLᵀ and LU.
     * Call it before you time anything. Without it, the kernel is compiled in the background once there is enough work,
     * and the scalar kernel runs meanwhile.
     */
    public static void warmUp() {
        Kernels.awaitWarm();
        Rehearsal.runOnce();
    }
}
