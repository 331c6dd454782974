package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.accuracy.ScaledValues;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** One method of LU, ready for one pattern. Threads can share it. */
public final class PlannedLu {
    /** A textbook elimination of a whole matrix, which takes its columns in the given order if it takes any. */
    @FunctionalInterface
    public interface Textbook {
        LuParts factor(SparseMatrix a, int[] columnOrder, double threshold);
    }

    /**
     * The choices of a method.
     *
     * @param threshold the caller's, in place of the method's own
     * @param fallback orders the second factorization, for which the caller's ordering may be unfit
     */
    public record Settings(
            Ordering ordering,
            OptionalDouble threshold,
            Ordering fallback,
            Threads threads,
            Supplier<Kernel> kernels) {}

    /**
     * One factored matrix.
     *
     * @param own absent if the method's own pivots broke down
     */
    public record Factored(Driver<LuParts> driver, Optional<LuParts> own, boolean refines) {
        public double[] solve(double[] b) {
            return refines ? driver.solve(b) : driver.solveUnrefined(b);
        }

        public Factored transposed() {
            return new Factored(driver.transposed(), own, refines);
        }

        /** A textbook method shows its own factors, however unstable. */
        public LuParts shown() {
            return refines ? driver.stable() : driver.first();
        }
    }

    public final LuPlan plan;

    /** Whether this is a standard method, which scales the matrix and refines each solution. */
    public final boolean refines;

    private final PivotRule rule;
    private final Optional<Textbook> textbook;
    private final Settings settings;

    private PlannedLu(LuPlan plan, PivotRule rule, Optional<Textbook> textbook, Settings settings) {
        this.plan = plan;
        refines = rule.care() != PivotRule.Care.TEXTBOOK;
        this.rule = rule;
        this.textbook = textbook;
        this.settings = settings;
    }

    public static PlannedLu standard(SparseMatrix a, BlockPlanner.Fronts fronts, Settings settings) {
        LuPlan plan = new BlockPlanner(a, fronts, settings.threads, settings.kernels).plan(settings.ordering);
        double usual = plan.strategy() == LuPlan.Strategy.COLUMNS
                ? Tolerances.COLUMN_THRESHOLD
                : Tolerances.DIAGONAL_THRESHOLD;
        PivotRule rule = new PivotRule(
                settings.threshold.orElse(usual),
                settings.threshold.orElse(Tolerances.FRONT_THRESHOLD),
                PivotRule.Care.USUAL);
        return new PlannedLu(plan, rule, Optional.empty(), settings);
    }

    /** Takes the whole matrix as it is. Without a {@code method}, that is by Gilbert and Peierls. */
    public static PlannedLu textbook(SparseMatrix a, Optional<Textbook> method, double threshold, Settings settings) {
        double chosen = settings.threshold.orElse(threshold);
        return new PlannedLu(
                LuPlan.whole(a, settings.ordering),
                new PivotRule(chosen, chosen, PivotRule.Care.TEXTBOOK),
                method,
                settings);
    }

    /** Factors a matrix with the planned pattern. It keeps the old pivots and storage if it can, and if they still pass. */
    public Factored factor(SparseMatrix a, Optional<LuParts> old) {
        if (!refines) {
            return factorAsGiven(a, old);
        }
        ScaledValues scaled = plan.scaled().get().carriedTo(a);
        Scaling scaling = scaled.scaling();
        Lazy<LuParts> own = new Lazy<>(() -> eliminate(scaled, old));
        Driver<LuParts> driver = Driver.factor(new SquareEquations(a, () -> scaling), own, () -> eliminateStrictly(a));
        return new Factored(driver, own.isComputed() ? Optional.of(own.get()) : Optional.empty(), true);
    }

    /** A textbook method needs the scaling and the strict pivots only to tell its own faults from the matrix's. */
    private Factored factorAsGiven(SparseMatrix a, Optional<LuParts> old) {
        SquareEquations equations =
                new SquareEquations(a, () -> plan.scaled().get().carriedTo(a).scaling());
        try {
            LuParts own = textbook.map(method -> method.factor(a, plan.columnOrder(), rule.threshold()))
                    .orElseGet(() -> eliminate(ScaledValues.unscaled(a), old));
            return new Factored(
                    Driver.factor(equations, () -> own, () -> eliminateStrictly(a)), Optional.of(own), false);
        } catch (SingularMatrixException | InaccurateSolutionException breakdown) {
            throw Driver.provesRegular(equations, () -> eliminateStrictly(a))
                    ? new InaccurateSolutionException(
                            "this method breaks down on this matrix, where safer pivots do not; use the standard one")
                    : breakdown;
        }
    }

    private LuParts eliminate(ScaledValues a, Optional<LuParts> old) {
        return old.filter(parts -> Refactoring.reuse(parts, a, plan, rule)).orElseGet(() -> eliminate(a, plan, rule));
    }

    /** The first plan may have counted on other values, or on no fronts. */
    private LuParts eliminateStrictly(SparseMatrix a) {
        LuPlan fresh = new BlockPlanner(a, BlockPlanner.Fronts.ALWAYS, settings.threads, settings.kernels)
                .plan(settings.fallback);
        return eliminate(fresh.scaled().get().carriedTo(a), fresh, PivotRule.STRICT);
    }

    private static LuParts eliminate(ScaledValues a, LuPlan plan, PivotRule rule) {
        if (!plan.fronts().isEmpty()) {
            Memory.require(plan.predictedBytes(), "the factorization", Advice.FILL);
        }
        return GilbertPeierls.factor(a, plan, rule);
    }
}
