package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Solves T·x = b with the first factorization, before the rank is settled, if every equation can be met.
 *
 * <p>An x on independent columns that meets each equation to the last digits of its own terms is a solution whatever
 * the rank, the weights and the units are. It is sought by the corrected seminormal equations RᵀR·x = Tᵀ·b (Björck,
 * 1987), which need no Q. Each step shrinks the residual by about the condition number times the rounding unit, so
 * two are usually enough. A b that cannot be met usually shows after one.
 */
final class ConsistentSolver {
    private static final int MAX_STEPS = 6;

    /** A step that leaves more than this share of the residual has met rounding errors or a contradiction. */
    private static final double STALLED = 0x1p-6;

    /** A residual below this share of the largest terms is made of their rounding errors. */
    private static final double ROUNDING = 0x1p-49;

    /** Unknowns below this share of the largest may be rounding errors that stand for zeros. */
    private static final double NEGLIGIBLE = 0x1p-34;

    /** An x that is more than this multiple of b would excuse too large a residual. */
    private static final double MAX_GROWTH = 0x1p20;

    private final ScaledMatrix scaled;
    private final SparseMatrix t;
    private final OrthogonalFactor factor;
    private final boolean hasDeadColumns;
    private final boolean hasWeakDirections;
    private final Supplier<Optional<ExchangedBasis>> exchanged;
    private final double truncation;

    ConsistentSolver(ColumnBasis first, double tolerance) {
        scaled = first.t();
        t = scaled.matrix();
        factor = first.factor();
        hasDeadColumns = first.rank() < t.columns();
        hasWeakDirections =
                !WeakDirections.find(scaled, factor::amplify, tolerance, 1).isEmpty();
        exchanged = new Lazy<>(() -> ExchangedBasis.of(first, tolerance));
        truncation = Math.min(tolerance, PseudoInverse.defaultTolerance(t));
    }

    /** Whether the first factorization already proves the columns independent. */
    boolean showsFullRank() {
        return !hasDeadColumns && !hasWeakDirections;
    }

    Optional<double[]> solve(double[] b) {
        double[] rows = scaled.scaling().rows();
        int shift = ScaledMatrix.centringShift(b, rows);
        return solveScaled(ScaledMatrix.scale(b, rows, shift))
                .map(x -> ScaledMatrix.scale(x, scaled.scaling().columns(), -shift));
    }

    private Optional<double[]> solveScaled(double[] b) {
        if (!hasWeakDirections) {
            double[] x = seminormal(b);
            if (!hasDeadColumns || Vectors.maxNorm(x) <= ColumnBasis.MAX_MULTIPLE * Vectors.maxNorm(b)) {
                return refine(x, b, this::seminormal);
            }
        }
        return exchanged.get().flatMap(basis -> {
            double[] x = basis.solve(b);
            return refine(x, b, basis::solve).or(() -> isWithinTolerance(x, b) ? Optional.of(x) : Optional.empty());
        });
    }

    private double[] seminormal(double[] b) {
        return factor.solveNormal(t.transposeTimes(b));
    }

    /** Improves x in place until it meets every equation. Returns nothing if the residual stops shrinking before that. */
    private Optional<double[]> refine(double[] x, double[] b, UnaryOperator<double[]> solver) {
        double previous = Vectors.maxNorm(b);
        for (int step = 1; ; step++) {
            Interrupts.check();
            Defect defect = Defect.of(t, x, x, b);
            double error = defect.error();
            if (error <= RefinedSolver.GOAL) {
                return Optional.of(x);
            }
            double left = Vectors.maxNorm(defect.residual());
            boolean last = step == MAX_STEPS || !(left < STALLED * previous);
            if (last || (step > 1 && left <= ROUNDING * Vectors.maxNorm(defect.terms()))) {
                Optional<double[]> answer = error <= RefinedSolver.STIFF_GOAL ? Optional.of(x) : withExactZeros(x, b);
                if (last || answer.isPresent()) {
                    return answer;
                }
            }
            Vectors.addMultiple(x, 1, solver.apply(defect.residual()));
            previous = left;
        }
    }

    /**
     * Whether no equation misses by more than dropping a singular value within the tolerance explains. That is judged
     * beside its own row and the largest unknown, both here and in the caller's units.
     */
    private boolean isWithinTolerance(double[] x, double[] b) {
        double[] columns = scaled.scaling().columns();
        double level = Vectors.maxNorm(x);
        double callersLevel = Vectors.maxNorm(Vectors.times(x, columns));
        double[] sizes = new double[x.length];
        Arrays.setAll(sizes, j -> Math.min(level, callersLevel / columns[j]));
        return level <= MAX_GROWTH * Vectors.maxNorm(b)
                && !Units.mayBeHidden(t)
                && Defect.of(t, x, sizes, b).error() <= truncation;
    }

    /** An equation whose terms should all vanish is met only by exact zeros. */
    private Optional<double[]> withExactZeros(double[] x, double[] b) {
        double[] callers = Vectors.times(x, scaled.scaling().columns());
        double level = NEGLIGIBLE * Vectors.maxNorm(x);
        double callersLevel = NEGLIGIBLE * Vectors.maxNorm(callers);
        double[] cleaned = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            cleaned[j] = Math.abs(x[j]) < level && Math.abs(callers[j]) < callersLevel ? 0 : x[j];
        }
        return Defect.of(t, cleaned, cleaned, b).error() <= RefinedSolver.STIFF_GOAL
                ? Optional.of(cleaned)
                : Optional.empty();
    }
}
