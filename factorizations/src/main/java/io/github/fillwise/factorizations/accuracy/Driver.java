package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Takes one matrix through the six steps, in the same way for Cholesky, LDLᵀ and LU.
 *
 * <ol>
 *   <li>{@link Equilibration} scales it.
 *   <li>The family factors it once, and drops null pivots. The result is its {@link Factors}.
 *   <li>An {@link Examination} checks with solves for what the pivots missed.
 *   <li>{@link Refinement} improves each solution, and {@link Answer} judges it.
 *   <li>If something that was asked for is not accurate, the family factors once more, with its strictest pivots.
 *   <li>{@link #warning} or an exception says what is known.
 * </ol>
 *
 * <p>Steps 3 and 5 wait until they are needed. No result depends on what was asked before it. Threads can share it.
 *
 * @param <F> the family's kind of factors
 */
public final class Driver<F extends Factors<F>> {
    public static final String SINGULAR =
            "the matrix is singular to working precision, so the solution may mean nothing";

    private static final String NO_SOLUTION =
            "the matrix is singular to working precision, and the system has no solution: the equations contradict each other";

    private static final String IN_DOUBT =
            "the matrix is singular to working precision or nearly so, and its rank is in doubt, so the solution may mean nothing";

    /** How many eigenvalues of a symmetric matrix are not positive. */
    public record Eigenvalues(int negative, int zero) {}

    private final SquareEquations a;
    private final Examination<F> first;
    private final Supplier<Optional<Examination<F>>> second;
    private final AtomicBoolean logged;

    private Driver(
            SquareEquations a, Examination<F> first, Supplier<Optional<Examination<F>>> second, AtomicBoolean logged) {
        this.a = a;
        this.first = first;
        this.second = second;
        this.logged = logged;
    }

    /** For factors that no other pivots could better. */
    public static <F extends Factors<F>> Driver<F> ofStable(SquareEquations a, F factors) {
        return new Driver<>(a, new Examination<>(a, factors), Optional::empty, new AtomicBoolean());
    }

    /** Factors the matrix in the usual way, or in the strict one if growth makes that break down. */
    public static <F extends Factors<F>> Driver<F> factor(SquareEquations a, Supplier<F> usual, Supplier<F> strict) {
        Supplier<Optional<Examination<F>>> second = new Lazy<>(() -> examineUnlessRefused(a, strict));
        try {
            return new Driver<>(a, new Examination<>(a, usual.get()), second, new AtomicBoolean());
        } catch (InaccurateSolutionException growth) {
            return ofStable(a, strict.get());
        }
    }

    /** Whether these factors show the matrix to be regular, so that another method's zero pivot was its own fault. */
    public static <F extends Factors<F>> boolean provesRegular(SquareEquations a, Supplier<F> strict) {
        return examineUnlessRefused(a, strict)
                .filter(exam -> exam.verdict() == Examination.Verdict.REGULAR)
                .isPresent();
    }

    private static <F extends Factors<F>> Optional<Examination<F>> examineUnlessRefused(
            SquareEquations a, Supplier<F> strict) {
        try {
            return Optional.of(new Examination<>(a, strict.get()));
        } catch (SingularMatrixException zeroPivot) {
            return Optional.empty();
        }
    }

    /** The same factors, for solves with Aᵀ. */
    public Driver<F> transposed() {
        return new Driver<>(a.transposed(), first, second, logged);
    }

    /** The same factors, for solves with a matrix that differs from A by rounding. */
    public Driver<F> nearby(Matrix given) {
        return new Driver<>(a.withMatrix(given), first, second, logged);
    }

    /** Returns an accurate solution, or throws. */
    public double[] solve(double[] b) {
        return solveAll(new double[][] {b})[0];
    }

    public double[][] solveAll(double[][] b) {
        for (double[] vector : b) {
            Vectors.requireRightHandSide(vector, a.size());
        }
        Solution[] refined = Refinement.solveAll(a, a.facing(first.factors), b);
        double[][] x = new double[b.length][];
        Arrays.setAll(x, k -> accept(answer(b[k], refined[k]), b[k]));
        return x;
    }

    /** Returns the first factors' own solution, as a textbook method must, or throws if that is not accurate. */
    public double[] solveUnrefined(double[] b) {
        Vectors.requireRightHandSide(b, a.size());
        Solution own = a.measure(a.facing(first.factors).solve(b), b);
        if (own.rowError() > Tolerances.ACCURATE && !(own.isAccurate() && agreesWithRefined(own.x(), b))) {
            Vectors.requireFiniteSolution(a.facing(stable()).solve(b));
            throw inaccurate(own.rowError(), "this method is unstable on this matrix; use the standard one");
        }
        logIfSuspect(own);
        return own.x();
    }

    /** A wide scaling can shrink some unknowns until the scaled error no longer sees their equations. */
    private boolean agreesWithRefined(double[] x, double[] b) {
        if (!a.scaling().isWide() || isNearlySingular()) {
            return true;
        }
        double[] refined = solve(b);
        return Vectors.maxNorm(Vectors.minus(x, refined)) <= Tolerances.FEW_DIGITS * Vectors.maxNorm(refined);
    }

    private Answer answer(double[] b, Solution refined) {
        Answer answer = Answer.of(a, first, b, refined);
        if (answer.kind() != Answer.Kind.UNSETTLED || second.get().isEmpty()) {
            return answer;
        }
        Examination<F> strict = second.get().get();
        return Answer.of(a, strict, b, Refinement.solve(a, a.facing(strict.factors), b));
    }

    private double[] accept(Answer answer, double[] b) {
        Solution solution = answer.solution();
        logIfSuspect(solution);
        if (solution.isAccurate()
                && (answer.kind() != Answer.Kind.UNSETTLED || solution.meetsBInBothUnits(b) || !isNearlySingular())) {
            return solution.x();
        }
        Vectors.requireFiniteSolution(solution.x());
        if (answer.kind() == Answer.Kind.NO_SOLUTION) {
            throw singular(first, "depends on other columns, and the system has no solution");
        }
        if (isNearlySingular()) {
            throw singular(witness(), "depends on other columns, and no solution was found");
        }
        throw inaccurate(solution.error(), "the system may be too near the limits of a double's range; scale it");
    }

    /** The first factors, whether or not they would do without refinement. */
    public F first() {
        return first.factors;
    }

    /** The first factors, if their solutions can go unmeasured. */
    public Optional<F> trusted() {
        return Optional.of(first.factors).filter(factors -> first.needsNoRefinement());
    }

    /** Factors that are right as they stand, for what refinement cannot repair, such as a determinant. */
    public F stable() {
        return stableExam().factors;
    }

    /** The same with every null pivot dropped. Their product is then a little less accurate. */
    public F stableWithoutNullPivots() {
        return stableExam().nullSpace().factors();
    }

    /** The pivots have the inertia of A (Sylvester), but for the signs that rounding gave to null vectors. */
    public Eigenvalues eigenvalues(Function<F, Eigenvalues> ofPivots) {
        Examination.NullSpace<F> found = counted().nullSpace();
        Eigenvalues pivots = ofPivots.apply(found.factors());
        return new Eigenvalues(
                pivots.negative - found.missed().negativeIn(a.scaled(found.factors())),
                pivots.zero + found.missed().count());
    }

    /** An estimate from below of ‖A‖₁‖A⁻¹‖₁. */
    public double conditionEstimate() {
        F factors = stableWithoutNullPivots();
        return factors.droppedColumn().isPresent() ? Double.POSITIVE_INFINITY : a.conditionEstimate(factors);
    }

    /** Whether the matrix is singular to working precision, or cannot be told from such a one. */
    public boolean isNearlySingular() {
        return logIf(witness().verdict() != Examination.Verdict.REGULAR);
    }

    public Optional<String> warning() {
        if (!isNearlySingular()) {
            return Optional.empty();
        }
        boolean sure = first.factors.countsRank()
                ? counted().nullSpace().missed().complete()
                : witness().verdict() == Examination.Verdict.SINGULAR;
        return Optional.of(sure ? SINGULAR : IN_DOUBT);
    }

    public Optional<String> warning(double[] x, double[] b) {
        Vectors.requireRightHandSide(b, a.size());
        Vectors.requireLength(x, a.size(), "the solution");
        if (isNearlySingular()) {
            boolean solvable = a.measure(x, b).meetsBInBothUnits(b)
                    || answer(b, Refinement.solve(a, a.facing(first.factors), b))
                                    .kind()
                            != Answer.Kind.NO_SOLUTION;
            return solvable ? warning() : Optional.of(NO_SOLUTION);
        }
        // Scaling can make a matrix regular and still leave the unknowns that it enlarges without a correct digit.
        double bound = a.scaling().isWide() ? a.errorBound(a.facing(witness().factors), a.measure(x, b)) : 0;
        return bound > Tolerances.FEW_DIGITS
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the units of the unknowns differ so much that the solution may be off by %.0e times its largest entry",
                        bound))
                : Optional.empty();
    }

    private Examination<F> firstIf(boolean willDo) {
        return willDo ? first : second.get().orElse(first);
    }

    private Examination<F> witness() {
        return firstIf(first.verdict() != Examination.Verdict.IN_DOUBT);
    }

    private Examination<F> counted() {
        return firstIf(first.nullSpace().missed().complete());
    }

    private Examination<F> stableExam() {
        return firstIf(first.error() <= Tolerances.STABLE && first.verdict() != Examination.Verdict.IN_DOUBT);
    }

    /** A line in the log is never worth a second factorization, and a dropped pivot needs no check. */
    private void logIfSuspect(Solution solution) {
        logIf(first.factors.droppedColumn().isPresent()
                || ((first.factors.hasTinyPivot() || !solution.meetsB())
                        && first.verdict() == Examination.Verdict.SINGULAR));
    }

    private boolean logIf(boolean singular) {
        if (singular && !logged.getAndSet(true)) {
            System.getLogger("io.github.fillwise")
                    .log(System.Logger.Level.WARNING, "The matrix is singular to working precision");
        }
        return singular;
    }

    /** Names a dropped column, or else the one that weighs most in the factors' weakest direction. */
    private SingularMatrixException singular(Examination<F> exam, String finding) {
        int column = exam.factors
                .droppedColumn()
                .orElseGet(() -> Vectors.largestAt(
                        a.scaled(exam.factors).solve(Vectors.random(a.size(), new SplittableRandom(1)))));
        return new SingularMatrixException(column, finding);
    }

    private static InaccurateSolutionException inaccurate(double error, String cause) {
        return new InaccurateSolutionException(String.format(
                Locale.ROOT, "the solution would be inaccurate, with a backward error of %.1e: %s", error, cause));
    }
}
