package io.github.fillwise.harness.sweep;

import io.github.fillwise.harness.run.Case;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code compare} runs when it is given nothing to compare. Every ordering is counted without factoring, and
 * every Cholesky method factors under one ordering, so that it takes a fraction of the time of all combinations.
 */
public final class Tour {
    /** A plane mesh, a solid one, and an irregular graph, all small enough for the slowest textbook method. */
    private static final List<String> MATRICES = List.of("grid2d:50", "grid3d:12", "mazurka:1000:d=4");

    private static final List<String> ORDERINGS = List.of(
            "md-basic",
            "md-reach",
            "md-rewrite",
            "md-mass",
            "md-multiple",
            "md-external",
            "mmd",
            "rcm",
            "amd",
            "amf",
            "nd");

    private static final List<String> METHODS =
            List.of("row", "column", "submatrix", "frontal", "multifrontal", "supernodal");

    public static final List<Case> CASES = MATRICES.stream()
            .flatMap(matrix -> Stream.concat(
                    Case.product(List.of(matrix), ORDERINGS, List.of(Case.NO_METHOD)).stream(),
                    Case.product(List.of(matrix), List.of("amd"), METHODS).stream()))
            .toList();

    private Tour() {}
}
