package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.factorizations.accuracy.ScaledInverse;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.ldlt.LdltParts;
import io.github.fillwise.factorizations.ldlt.Pivoting;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The inertia and the factor of a matrix that is singular to working precision. The signs of pivots that are rounding
 * errors mean nothing, but those of A ± δ·I count the eigenvalues beyond ±δ. That takes two factorizations.
 */
record SingularLdlt(Inertia inertia, Supplier<LdltParts> factor) {
    /** Eigenvalues within this share of the scaled matrix's norm count as zero. Rounding moves them by less. */
    private static final double ZERO_EIGENVALUE = 1e-14;

    /** A poor scaling makes eigenvalues look like zeros, and none can make a zero look large. So the highest rank wins. */
    static SingularLdlt of(LdltAnalysis analysis, SymmetricMatrix a, List<Supplier<Scaling>> scalings) {
        SingularLdlt best = inScaling(analysis, a, scalings.get(0).get());
        for (int k = 1; k < scalings.size() && best.inertia.zero() > 1; k++) {
            SingularLdlt other = inScaling(analysis, a, scalings.get(k).get());
            best = other.inertia.rank() > best.inertia.rank() ? other : best;
        }
        return best;
    }

    private static SingularLdlt inScaling(LdltAnalysis analysis, SymmetricMatrix a, Scaling scaling) {
        double zero = ZERO_EIGENVALUE
                * SymmetricMatrix.ofLowerTriangle(scaling.applyTo(a.lowerTriangle()))
                        .infinityNorm();
        Function<Pivoting, LdltParts> factoring =
                pivoting -> analysis.factor(a, scaling.rows(), pivoting, Optional.empty());
        int positive = factoring.apply(Pivoting.safest(-zero)).d().eigenvalues(1);
        int negative = factoring.apply(Pivoting.safest(zero)).d().eigenvalues(-1);
        return new SingularLdlt(
                new Inertia(positive, negative, a.size() - positive - negative),
                new Lazy<>(() -> factoring.apply(Pivoting.dropping(zero))));
    }

    ScaledInverse inverse() {
        return new ScaledInverse(factor.get(), Scaling.symmetric(factor.get().scale()));
    }
}
