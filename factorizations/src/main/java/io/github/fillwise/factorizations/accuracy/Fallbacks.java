package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Lazy;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a family can try if its first factor of a matrix is in doubt.
 *
 * @param scalings ways to equilibrate the matrix. Those after the first are used only if the units are in doubt
 * @param factorizations ever safer and slower ways to factor it, in a given scaling
 */
public record Fallbacks<F extends Inverse>(
        List<Supplier<Scaling>> scalings, List<Function<Scaling, F>> factorizations) {
    /** Each scaling is computed once at most. */
    public Fallbacks {
        scalings = scalings.stream().<Supplier<Scaling>>map(Lazy::new).toList();
    }

    /** For a factorization that is always stable, and a scaling that cannot be bettered. */
    public static <F extends Inverse> Fallbacks<F> none(Supplier<Scaling> scaling) {
        return new Fallbacks<>(List.of(scaling), List.of());
    }

    Function<Scaling, F> safest() {
        return factorizations.get(factorizations.size() - 1);
    }

    /** The last scaling alone, which should be the one that depends least on the units of the matrix. */
    Fallbacks<F> inLastScaling() {
        return new Fallbacks<>(List.of(scalings.get(scalings.size() - 1)), factorizations);
    }

    boolean isWidelyScaled() {
        return scalings.get(0).get().isWide();
    }

    /** Whether another scaling could show what the first one does not. */
    boolean hasRivalScaling(Operator a) {
        return scalings.size() > 1 && (isWidelyScaled() || a.mayHideUnits());
    }
}
