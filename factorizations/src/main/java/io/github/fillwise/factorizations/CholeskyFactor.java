package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.cholesky.GuardedFactor;
import io.github.fillwise.factorizations.cholesky.RankOneTerm;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The factor L of a symmetric positive definite matrix A, with L·Lᵀ = A(p, p). Besides solving, it can follow changes
 * of low rank to A, and compute entries of A⁻¹. Any number of threads can read it at once.
 */
@SuppressWarnings("deprecation") // Released programs take it as a Factorization.
public final class CholeskyFactor extends DrivenFactor implements Factorization, SquareFactor {
    private final CholeskyAnalysis analysis;
    private final RefactoringLock<GuardedFactor> state;

    CholeskyFactor(CholeskyAnalysis analysis, SymmetricMatrix matrix) {
        this.analysis = analysis;
        TriangularFactor l = analysis.method.scheme.emptyFactor(analysis.shared);
        state = new RefactoringLock<>(new GuardedFactor(l, analysis.shared.order()).factor(matrix));
    }

    /**
     * {@inheritDoc} The new factor takes the old one's storage, and earlier updates and downdates are forgotten.
     *
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     */
    @Override
    public void refactor(Matrix matrix) {
        SymmetricMatrix symmetric = analysis.shared.checked(matrix);
        state.replace(now -> now.factor(symmetric));
    }

    /**
     * Factors the matrix whose lower triangle has these values, in the order of {@link SymmetricMatrix#values()} for the
     * analysed matrix. From the third factorization on, the standard method on one thread makes no garbage to speak of.
     * In all else this is {@link #refactor(Matrix)}.
     *
     * @throws InvalidInputException if the length is wrong or a value is not finite, in which case nothing has changed
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     */
    @Override
    public void refactor(double[] values) {
        MatrixForms.requireValues(analysis.shared.pattern, values);
        state.replace(now -> now.factor(analysis.shared.pattern, values));
    }

    /** The same as {@link #refactor(Matrix)}. */
    public void refactor(SymmetricMatrix matrix) {
        refactor((Matrix) matrix);
    }

    /**
     * Makes this the factor of A + w·wᵀ, at the cost of the columns of L on one path of the tree. The factor's pattern
     * must join all the nonzeros of w, which is in the caller's numbering. Solves in other threads wait meanwhile. If
     * it fails, the factor is exactly as it was.
     *
     * @throws InvalidInputException if w has the wrong length, is outside the pattern, or makes the matrix overflow
     * @throws UnsupportedOperationException if the method is {@code dense}, {@code band} or {@code envelope}
     */
    public void update(SparseVector w) {
        update(List.of(w));
    }

    /** As {@link #update(SparseVector)} with each vector in turn, except that all take effect or none does. */
    public void update(List<SparseVector> vectors) {
        change(RankOneTerm.Direction.UPDATE, vectors);
    }

    /**
     * Makes this the factor of A − w·wᵀ, on the terms of {@link #update(SparseVector)}.
     *
     * @throws NotPositiveDefiniteException if that matrix is indefinite or singular
     * @throws InaccurateSolutionException if a diagonal entry would fall below 10⁻⁵ of the largest value that it has had
     *     since the last factorization, because rounding errors would then show
     */
    public void downdate(SparseVector w) {
        downdate(List.of(w));
    }

    /** As {@link #downdate(SparseVector)} with each vector in turn, except that all take effect or none does. */
    public void downdate(List<SparseVector> vectors) {
        change(RankOneTerm.Direction.DOWNDATE, vectors);
    }

    private void change(RankOneTerm.Direction direction, List<SparseVector> vectors) {
        List<RankOneTerm> terms = vectors.stream()
                .map(w -> new RankOneTerm(direction, w, analysis.shared.pattern.size()))
                .toList();
        state.amend(now -> now.add(terms));
    }

    @Override
    public double[] solve(double[] b) {
        return state.read(now -> now.solve(checked(b)));
    }

    @Override
    public void solve(double[] b, double[] x) {
        Vectors.requireRoomForSolution(x, analysis.shared.pattern.size());
        state.read(now -> now.solve(checked(b), x));
    }

    @Override
    public double[] solve(SparseVector b) {
        return state.read(now -> now.solve(b));
    }

    /** {@inheritDoc} The methods {@code dense}, {@code band} and {@code envelope} have no tree, and solve in whole. */
    @Override
    public double[] solveEntries(SparseVector b, int... wanted) {
        return state.read(now -> now.solveEntries(b, wanted));
    }

    /** {@inheritDoc} With the supernodal method this runs at the speed of a matrix product, many times that of a loop. */
    @Override
    public double[][] solve(double[][] rightHandSides) {
        Stream.of(rightHandSides).forEach(this::checked);
        return state.read(now -> now.solveAll(rightHandSides));
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return solve(b);
    }

    /** Returns the x for which A·x = b, refined for as long as its backward error falls. */
    public double[] solveRefined(double[] b) {
        return state.read(now -> now.solveRefined(checked(b)));
    }

    /** Returns L⁻¹·y. Both vectors are in the order of {@link #permutation}. */
    public double[] solveLower(double[] y) {
        return substitute(y, TriangularFactor::solveLower);
    }

    /**
     * Returns the nonzeros of L⁻¹·y, at the cost of the reach of y as {@link #solveEntries} defines it. Both vectors are
     * in the order of {@link #permutation}. If y is b in that order, the result's dot product with itself is bᵀA⁻¹b.
     */
    public SparseVector solveLower(SparseVector y) {
        return state.read(now -> now.solveLower(y));
    }

    /** Returns L⁻ᵀ·y. Both vectors are in the order of {@link #permutation}. */
    public double[] solveUpper(double[] y) {
        return substitute(y, TriangularFactor::solveUpper);
    }

    private double[] substitute(double[] y, BiConsumer<TriangularFactor, double[]> sweep) {
        double[] x = checked(y).clone();
        return state.read(now -> {
            sweep.accept(now.l, x);
            return Vectors.requireFiniteSolution(x);
        });
    }

    private double[] checked(double[] b) {
        Vectors.requireRightHandSide(b, analysis.shared.pattern.size());
        return b;
    }

    /** Returns the order p. It has the fill of the analysis's order, but may take subtrees in another sequence. */
    public Permutation permutation() {
        return state.read(now -> now.l.permutation());
    }

    @Override
    public Permutation rowOrder() {
        return permutation();
    }

    @Override
    public Permutation columnOrder() {
        return permutation();
    }

    /** Returns a copy of the nonzeros of L. */
    @Override
    public SparseMatrix lowerFactor() {
        MatrixBuilder lower = new MatrixBuilder(analysis.shared.pattern.size(), analysis.shared.pattern.size());
        return state.read(now -> {
            now.l.forEach((i, j, value) -> {
                if (value != 0) {
                    lower.add(i, j, value);
                }
            });
            return lower.build();
        });
    }

    /**
     * Returns the diagonal of A⁻¹ in the caller's numbering: the marginal variances, if A is a precision matrix. It
     * takes twice the factorization's flops, on the calling thread.
     *
     * @throws TooLargeException if the work would not fit in the heap
     */
    public double[] inverseDiagonal() {
        return state.read(now -> now.inversion().diagonal());
    }

    /**
     * Returns the entries of A⁻¹ on the factor's pattern, in the caller's numbering. That pattern holds A's own, the
     * fill, and any zeros that the method's storage pads L with. An entry that the result does not store is unknown,
     * though it reads as zero.
     *
     * @throws TooLargeException if the result would not fit in the heap
     */
    public SymmetricMatrix selectedInverse() {
        return state.read(now -> now.inversion().matrix());
    }

    /** Returns {@link #logAbsDeterminant}, since the determinant is positive. */
    public double logDeterminant() {
        return logAbsDeterminant();
    }

    @Override
    public Statistics statistics() {
        return analysis.statistics()
                .with(Statistic.KERNEL, kernel())
                .with(
                        Statistic.PADDED_ZEROS,
                        storedEntries() - analysis.shared.size().entries())
                .with(Statistic.WORKING_STORAGE, workingStorage());
    }

    @Override
    <T> T ask(Function<Driver<?>, T> question) {
        return state.read(now -> question.apply(now.driver()));
    }

    @Override
    Determinant product() {
        return state.read(now -> now.pivots.determinant());
    }

    /** The row whose pivot cancelled most, if the matrix is nearly singular and a pivot shows it. */
    OptionalInt lostPivot() {
        return isNearlySingular() ? state.read(now -> now.pivots.suspectRow()) : OptionalInt.empty();
    }

    /** Returns the number of doubles that L takes, with the zeros that the method's storage pads it with. */
    public long storedEntries() {
        return state.read(now -> now.l.storedEntries());
    }

    /** Returns the most doubles that the factorization held at once besides L. */
    public long workingStorage() {
        return state.read(now -> now.l.workingStorage());
    }

    /**
     * Returns {@link Cholesky#kernel} if the factor is made of dense blocks, and otherwise {@code scalar}. The
     * ending {@code -cold} says that the scalar kernel stood in while the vector one was not yet compiled.
     */
    public String kernel() {
        return state.read(now -> now.l.kernel());
    }
}
