package io.github.fillwise.harness.tables;

import io.github.fillwise.harness.results.Measurement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One figure for a whole column. */
public enum Summary {
    MEAN,
    LEAST,
    GREATEST;

    Optional<Measurement> of(List<Measurement> column) {
        return switch (this) {
            case MEAN -> Measurement.geometricMean(column);
            case LEAST -> column.stream().min(Comparator.comparingDouble(Measurement::value));
            case GREATEST -> column.stream().max(Comparator.comparingDouble(Measurement::value));
        };
    }

    String label() {
        return this == MEAN ? "geometric mean" : name().toLowerCase(Locale.ROOT);
    }
}
