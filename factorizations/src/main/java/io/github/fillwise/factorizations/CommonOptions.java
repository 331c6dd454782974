package io.github.fillwise.factorizations;

import io.github.fillwise.core.internal.Team;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.Optional;

/** The options that every method has. */
record CommonOptions(Optional<Ordering> chosenOrdering, int threads) {
    static CommonOptions defaults() {
        return new CommonOptions(Optional.empty(), Team.allCores());
    }

    CommonOptions withOrdering(Ordering ordering) {
        return new CommonOptions(Optional.of(ordering), threads);
    }

    CommonOptions withThreads(int count) {
        return new CommonOptions(chosenOrdering, Team.requireThreads(count));
    }

    Ordering ordering() {
        return chosenOrdering.orElseGet(() -> Orderings.auto(threads));
    }
}
