package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.matrices.Generators;
import java.util.List;

/** The reordering thesis's tables 6 and 7. */
final class SolveTimesExperiment {
    private SolveTimesExperiment() {}

    static void run(Lab lab, Findings findings) {
        int largestDense = lab.either(2500, 14_000);
        findings.ran("Each matrix is solved as a dense one (dense, up to order " + Unit.fixed(largestDense, 0)
                + "), and factored by LU (lu-gilbert-peierls) and by Cholesky (column) in the natural order, after"
                + " minimum degree (amd) and after reverse Cuthill-McKee (rcm). As in the thesis, a sparse time"
                + " covers ordering and factoring but not the triangular solves, and a dense time covers the whole"
                + " solution. The thesis used Matlab.");
        findings.ran("The values are substituted: each matrix keeps its pattern and gets diagonally dominant"
                + " values, so that both factorizations apply to all. LU therefore exchanges no rows here, which it"
                + " may have done in the thesis.");
        Sheet sheet =
                findings.sheet("Time to order and factor, or to solve as a dense matrix.", "Matrix", Unit.MILLISECONDS);
        ThesisMatrices.forEach(lab, findings, (name, pattern) -> {
            SparseMatrix a = Generators.dominantValues(pattern.plus(pattern.transpose()));
            if (a.rows() <= largestDense) {
                sheet.put(name, "dense", lab.measure(a, "natural", "dense").applyAsDouble(Results.TOTAL));
            }
            for (String ordering : List.of("natural", "amd", "rcm")) {
                sheet.put(name, "LU " + ordering, lab.secondsToFactor(a, ordering, "lu-gilbert-peierls"));
                sheet.put(name, "Cholesky " + ordering, lab.secondsToFactor(a, ordering, "column"));
            }
        });
        findings.add(Comparisons.ranking(sheet));
        for (String method : List.of("LU", "Cholesky")) {
            for (String ordering : List.of("amd", "rcm")) {
                findings.add(Comparisons.noMore(
                        ordering + " makes " + method + " faster",
                        sheet,
                        method + " " + ordering,
                        method + " natural"));
            }
        }
        draw(findings, sheet, "", 6, List.of("dense", "LU natural", "LU amd", "LU rcm"));
        draw(findings, sheet, "-cholesky", 7, List.of("Cholesky natural", "Cholesky amd", "Cholesky rcm"));
    }

    private static void draw(Findings findings, Sheet sheet, String suffix, int table, List<String> series) {
        findings.figure(
                suffix,
                "Our times against those of table " + table
                        + ". A point below the line y = x is faster here; the machines differ.",
                Charts.againstPublished(sheet, series, "time (s)"));
    }
}
