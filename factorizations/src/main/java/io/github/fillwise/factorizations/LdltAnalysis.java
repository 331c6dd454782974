package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.accuracy.Fallbacks;
import io.github.fillwise.factorizations.accuracy.Safeguard;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.accuracy.WeightedMatching;
import io.github.fillwise.factorizations.ldlt.LdltParts;
import io.github.fillwise.factorizations.ldlt.MultifrontalLdlt;
import io.github.fillwise.factorizations.ldlt.Pivoting;
import io.github.fillwise.factorizations.ldlt.SymmetricScaling;
import io.github.fillwise.factorizations.multifrontal.Advice;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A symmetric pattern, ordered and laid out for {@link Ldlt}. Threads can share it. */
public final class LdltAnalysis implements PatternAnalysis {
    /** The scaling that the analysis found for the matrix that it saw. */
    record KnownScale(SymmetricMatrix matrix, double[] scale) {}

    private final Ldlt method;
    final Analysis shared;
    private final Optional<KnownScale> known;
    private final long predictedBytes;
    private final Supplier<Statistics> statistics;

    LdltAnalysis(Ldlt method, Analysis shared, Optional<KnownScale> known) {
        this.method = method;
        this.shared = shared;
        this.known = known;
        predictedBytes = shared.frontBytes(method.options.threads());
        statistics = new Lazy<>(
                () -> shared.statistics(method.options.threads()).with(Statistic.PREDICTED_BYTES, predictedBytes));
    }

    /**
     * {@inheritDoc}
     *
     * @throws NotSymmetricException if two mirrored entries differ
     */
    @Override
    public LdltFactor factor(Matrix matrix) {
        return new LdltFactor(this, shared.checked(matrix));
    }

    /** Returns the order, the elimination tree, and the counts of entries and flops if no pivot is delayed. */
    public SymbolicFactor symbolic() {
        return shared.symbolic();
    }

    @Override
    public Statistics statistics() {
        return statistics.get();
    }

    /** The method's own factor, and what to turn to if that will not do. */
    Safeguard<LdltParts> compute(SymmetricMatrix a, Optional<LdltParts> storage) {
        Supplier<double[]> scale = new Lazy<>(() -> scaleOf(a));
        Fallbacks<LdltParts> fallbacks = new Fallbacks<>(
                Stream.<Supplier<double[]>>of(
                                scale,
                                () -> SymmetricScaling.from(
                                        a, WeightedMatching.of(a.asGeneral()).scaling()),
                                () -> SymmetricScaling.from(a, Scaling.geometric(a.asGeneral())))
                        .<Supplier<Scaling>>map(factors -> () -> Scaling.symmetric(factors.get()))
                        .toList(),
                List.of(scaling -> factor(a, scaling.rows(), Pivoting.safest(0), Optional.empty())));
        boolean scales = method.pivoting.regularization().isEmpty();
        try {
            return new Safeguard<>(
                    a, factor(a, scales ? scale.get() : Vectors.ones(a.size()), method.pivoting, storage), fallbacks);
        } catch (InaccurateSolutionException overflow) {
            return new Safeguard<>(a, Safeguard.recover(a, fallbacks, overflow), fallbacks);
        }
    }

    private double[] scaleOf(SymmetricMatrix a) {
        return known.filter(seen -> seen.matrix.equals(a))
                .map(KnownScale::scale)
                .orElseGet(() -> SymmetricScaling.equilibrating(a));
    }

    LdltParts factor(SymmetricMatrix a, double[] scale, Pivoting pivoting, Optional<LdltParts> storage) {
        if (storage.isEmpty()) {
            Memory.require(predictedBytes, "the factorization", Advice.FILL);
        }
        return new MultifrontalLdlt(shared.plan(), method.options.threads(), method.kernels)
                .factor(a, scale, pivoting, storage);
    }

    /** The predicted peak, corrected by what the delays added. */
    long peakBytes(LdltParts parts) {
        long plannedWork = shared.plan().stack(method.options.threads()).workingStorage;
        return predictedBytes
                + Double.BYTES
                        * (parts.l().layout().entries()
                                - shared.plan().layout.entries()
                                + parts.expense().workingStorage()
                                - plannedWork);
    }
}
