package io.github.fillwise.harness.sweep;

import io.github.fillwise.harness.methods.catalog.MethodCatalog;
import io.github.fillwise.harness.methods.catalog.OrderingCatalog;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finds rows that came from different versions of the code that they measure. */
public final class Versions {
    private Versions() {}

    /** Names a script or plugin of which the rows have two versions. A row without a checksum contradicts none. */
    public static Optional<String> conflict(List<Row> rows) {
        return conflict(rows, Column.ORDERING, Column.ORDERING_CHECKSUM, new OrderingCatalog()::stem)
                .or(() -> conflict(rows, Column.METHOD, Column.METHOD_CHECKSUM, new MethodCatalog()::stem));
    }

    private static Optional<String> conflict(
            List<Row> rows, Column subject, Column checksum, UnaryOperator<String> stem) {
        Map<String, String> firstSeen = new HashMap<>();
        for (Row row : rows) {
            String sum = row.text(checksum);
            if (!sum.isEmpty()) {
                String name = stem.apply(row.text(subject));
                String first = firstSeen.computeIfAbsent(name, unseen -> sum);
                if (!first.equals(sum)) {
                    return Optional.of(
                            "two versions of the " + subject.key() + " " + name + " (" + first + " and " + sum + ")");
                }
            }
        }
        return Optional.empty();
    }

    /** Versions of Fillwise may be mixed, since stored results must outlive an upgrade, but not in silence. */
    public static Optional<String> warning(List<Row> rows) {
        List<String> versions = rows.stream()
                .map(row -> row.text(Column.VERSION))
                .filter(version -> !version.isEmpty())
                .distinct()
                .toList();
        return versions.size() < 2
                ? Optional.empty()
                : Optional.of("warning: the rows come from Fillwise " + String.join(" and ", versions)
                        + ", whose times and fill may differ; the column version tells them apart");
    }
}
