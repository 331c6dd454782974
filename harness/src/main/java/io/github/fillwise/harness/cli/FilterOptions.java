package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.matrices.collection.IndexEntry;
import io.github.fillwise.matrices.collection.MatrixCollection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** Picks matrices from the collection's index. */
final class FilterOptions {
    @Option(
            names = {"--definite", "--spd"},
            description = "Symmetric or Hermitian positive definite matrices.")
    boolean definite;

    @Option(names = "--symmetric", description = "Matrices that are symmetric in their values.")
    boolean symmetric;

    @Option(names = "--unsymmetric", description = "Square matrices that are not.")
    boolean unsymmetric;

    @Option(names = "--rectangular", description = "Matrices that are not square.")
    boolean rectangular;

    @Option(names = "--real", description = "Matrices that are not complex.")
    boolean real;

    @Option(names = "--complex", description = "Complex matrices.")
    boolean complex;

    @Option(names = "--min-rows", paramLabel = "N", description = "At least N rows.")
    Optional<Long> minRows = Optional.empty();

    @Option(names = "--max-rows", paramLabel = "N", description = "At most N rows.")
    Optional<Long> maxRows = Optional.empty();

    @Option(names = "--max-nonzeros", paramLabel = "N", description = "At most N nonzeros.")
    Optional<Long> maxNonzeros = Optional.empty();

    @Option(names = "--group", split = ",", paramLabel = "G", description = "From one of these groups, such as HB.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--kind", paramLabel = "TEXT", description = "Whose kind holds this text, such as structural.")
    Optional<String> kind = Optional.empty();

    boolean isEmpty() {
        return conditions().isEmpty();
    }

    List<IndexEntry> select(MatrixCollection collection) {
        Predicate<IndexEntry> all = conditions().stream().reduce(entry -> true, Predicate::and);
        List<IndexEntry> chosen = collection.index().stream().filter(all).toList();
        if (chosen.isEmpty()) {
            throw new CaseFailure(Status.UNAVAILABLE, "no matrix of the collection passes these filters");
        }
        return chosen;
    }

    private List<Predicate<IndexEntry>> conditions() {
        List<Predicate<IndexEntry>> conditions = new ArrayList<>();
        if (definite) {
            conditions.add(IndexEntry::definite);
        }
        if (symmetric) {
            conditions.add(entry -> entry.rows() == entry.columns() && entry.valueSymmetry() == 1);
        }
        if (unsymmetric) {
            conditions.add(entry -> entry.rows() == entry.columns() && entry.valueSymmetry() < 1);
        }
        if (rectangular) {
            conditions.add(entry -> entry.rows() != entry.columns());
        }
        if (real) {
            conditions.add(IndexEntry::real);
        }
        if (complex) {
            conditions.add(entry -> !entry.real());
        }
        if (!groups.isEmpty()) {
            conditions.add(entry -> groups.stream().anyMatch(entry.group()::equalsIgnoreCase));
        }
        minRows.ifPresent(least -> conditions.add(entry -> entry.rows() >= least));
        maxRows.ifPresent(most -> conditions.add(entry -> entry.rows() <= most));
        maxNonzeros.ifPresent(most -> conditions.add(entry -> entry.nonzeros() <= most));
        kind.ifPresent(text ->
                conditions.add(entry -> entry.kind().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))));
        return conditions;
    }
}
