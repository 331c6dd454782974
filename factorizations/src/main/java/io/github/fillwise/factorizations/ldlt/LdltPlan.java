package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.accuracy.Equilibration;
import io.github.fillwise.factorizations.accuracy.ScaledValues;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import java.util.function.Supplier;

/** What LDLᵀ settles from a typical matrix: the order, the fronts and the scaling. Threads can share it. */
public final class LdltPlan {
    /** The choices of a method. */
    public record Settings(Pivoting pivoting, Threads threads, Supplier<Kernel> kernels) {}

    public final PlannedPattern planned;
    public final long predictedBytes;
    private final Supplier<Equilibration> analysed;
    private final Settings settings;

    private LdltPlan(PlannedPattern planned, Supplier<Equilibration> analysed, Settings settings) {
        this.planned = planned;
        this.analysed = analysed;
        this.settings = settings;
        predictedBytes = planned.frontBytes(settings.threads);
    }

    /** Orders the matrix, and keeps its pairs together unless the pivots are fixed. */
    public static LdltPlan of(SymmetricMatrix a, Ordering ordering, Settings settings) {
        if (settings.pivoting.regularization().isPresent()) {
            return takingOver(PlannedPattern.of(a, ordering), settings);
        }
        Pairing pairing = Pairing.of(a);
        Equilibration scaled = pairing.scaled();
        return new LdltPlan(pairing.plan(a, ordering), () -> scaled, settings);
    }

    /** Takes over an order that was found without regard to the values. */
    public static LdltPlan takingOver(PlannedPattern planned, Settings settings) {
        return new LdltPlan(planned, new Lazy<>(() -> Equilibration.of(planned.pattern)), settings);
    }

    /** Factors a matrix with the planned pattern, into the panels of an earlier factor if there is one. */
    public Driver<LdltParts> factor(SymmetricMatrix a, Optional<LdltParts> storage) {
        Supplier<ScaledValues> scaled = () -> analysed.get().carriedTo(a);
        boolean fixed = settings.pivoting.regularization().isPresent();
        ScaledValues first = fixed ? ScaledValues.unscaled(a.lowerTriangle()) : scaled.get();
        Scaling used = first.scaling();
        return Driver.factor(
                new SquareEquations(a, () -> fixed ? scaled.get().scaling() : used),
                () -> eliminate(first, settings.pivoting, storage),
                () -> eliminate(scaled.get(), Pivoting.STRICT, Optional.empty()));
    }

    private LdltParts eliminate(ScaledValues a, Pivoting pivoting, Optional<LdltParts> storage) {
        if (storage.isEmpty()) {
            Memory.require(predictedBytes, "the factorization", Advice.FILL);
        }
        return new MultifrontalLdlt(planned.plan(), settings.threads, settings.kernels)
                .factor(
                        new LowerValues(planned.pattern, a.values()),
                        a.scaling().rows(),
                        pivoting,
                        storage);
    }

    /** The predicted peak, corrected by what the delays added. */
    public long peakBytes(LdltParts parts) {
        long addedEntries = parts.l().layout().entries() - planned.plan().layout.entries();
        long addedWork = parts.expense().workingStorage() - planned.plan().stack(settings.threads).workingStorage;
        return predictedBytes + Double.BYTES * (addedEntries + addedWork);
    }
}
