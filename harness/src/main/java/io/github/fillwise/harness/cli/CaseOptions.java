package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.MatrixLists;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.sweep.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which cases a comparison runs. */
final class CaseOptions {
    private static final List<String> BUILT_IN_SUITE =
            List.of("grid2d:150", "grid3d:16", "mesh3d:8", "mazurka:2000:d=4", "tridiagonal:50000");
    private static final List<String> DEFAULT_ORDERINGS = List.of("rcm", "amd", "nd");
    private static final List<String> DEFAULT_METHODS = List.of("column", "supernodal");

    @Parameters(
            paramLabel = "MATRIX",
            description =
                    "Matrices, folders of them, or @FILE with a name on each line (default: a built-in suite that needs no network).")
    List<String> matrices = new ArrayList<>();

    @Option(names = "--orderings", split = ",", paramLabel = "O", description = "Default: rcm,amd,nd.")
    List<String> orderings = new ArrayList<>();

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "M",
            description = "Default: column,supernodal. The method none orders and counts without factoring.")
    List<String> methods = new ArrayList<>();

    @Mixin
    FilterOptions filters = new FilterOptions();

    /** Whether nothing was chosen, which asks for the {@link Tour}. */
    boolean isEmpty() {
        return matrices.isEmpty() && orderings.isEmpty() && methods.isEmpty() && filters.isEmpty();
    }

    List<Case> select(MatrixSource source) {
        return isEmpty() ? Tour.CASES : combinations(matrixNames(source));
    }

    /** What an earlier version ran when nothing was chosen. A file that it began is finished in the same way. */
    Optional<List<Case>> defaultsBegunIn(List<Row> earlier) {
        List<Case> defaults = combinations(BUILT_IN_SUITE);
        return isEmpty() && !earlier.isEmpty() && earlier.stream().map(Case::of).allMatch(defaults::contains)
                ? Optional.of(defaults)
                : Optional.empty();
    }

    private List<Case> combinations(List<String> names) {
        return Case.product(
                names,
                orderings.isEmpty() ? DEFAULT_ORDERINGS : orderings,
                methods.isEmpty() ? DEFAULT_METHODS : methods);
    }

    private List<String> matrixNames(MatrixSource source) {
        List<String> names = new ArrayList<>();
        matrices.forEach(argument -> names.addAll(MatrixLists.expand(argument)));
        if (!filters.isEmpty()) {
            filters.select(source.collection()).forEach(entry -> names.add(entry.fullName()));
        }
        return names.isEmpty() ? BUILT_IN_SUITE : names;
    }
}
