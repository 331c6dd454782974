package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.multifrontal.SparseSolver;
import java.util.Optional;
import java.util.function.Supplier;

/** One factored matrix, and what is worked out from its factors on request. Threads can share it. */
public final class FactoredLdlt {
    /** The eigenvalues that are not positive. */
    public record Eigenvalues(int negative, int zero) {}

    public final Driver<LdltParts> driver;
    private final Supplier<Eigenvalues> eigenvalues = new Lazy<>(this::count);
    private final Supplier<Optional<SparseSolver>> sparse;

    FactoredLdlt(Driver<LdltParts> driver) {
        this.driver = driver;
        sparse = new Lazy<>(() -> driver.trusted().map(LdltParts::sparseSolver));
    }

    public Eigenvalues eigenvalues() {
        return eigenvalues.get();
    }

    /** Empty if a part of a solution would not be accurate, since a part cannot be refined. */
    public Optional<SparseSolver> sparseSolver() {
        return sparse.get();
    }

    /** D has the inertia of A (Sylvester), except that rounding chose the signs of the null vectors that it kept. */
    private Eigenvalues count() {
        Driver.Rank<LdltParts> rank = driver.rank();
        BlockDiagonal d = rank.factors().d();
        return new Eigenvalues(d.negative() - rank.missedAsNegative(), d.zeros() + rank.missed());
    }
}
