package io.github.fillwise.harness.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.Resources;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One experiment's rows of {@code published.csv}. */
final class References {
    private static final String FILE = "published.csv";
    private static final Results ALL =
            CsvReader.parse(Resources.text(References.class, FILE).getBytes(UTF_8), FILE);

    private final Map<List<String>, Reference> values = new LinkedHashMap<>();

    References(String experiment) {
        List<Row> rows = ALL.rows().stream()
                .filter(row -> row.text("experiment").equals(experiment))
                .toList();
        for (Row row : rows) {
            values.put(
                    List.of(row.text("case"), row.text("series")),
                    new Reference(
                            new BigDecimal(row.text("value")),
                            Origin.valueOf(row.text("origin").toUpperCase(Locale.ROOT)),
                            row.text("source")));
        }
    }

    Optional<Reference> find(String problem, String series) {
        return Optional.ofNullable(values.get(List.of(problem, series)));
    }

    /** A value that stands alone, in no series. */
    Reference get(String subject) {
        return find(subject, "").orElseThrow(() -> new IllegalStateException(FILE + " lacks " + subject));
    }

    List<String> sources(Origin origin) {
        return values.values().stream()
                .filter(reference -> reference.origin() == origin)
                .map(Reference::source)
                .distinct()
                .toList();
    }
}
