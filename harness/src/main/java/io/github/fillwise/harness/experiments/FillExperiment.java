package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.Optional;

/** The reordering thesis's table 8, and de la Fuente's counts for its first matrix. */
final class FillExperiment {
    private static final String NATURAL = "natural";
    private static final List<String> REORDERINGS = List.of("md-rewrite", "rcm");

    private FillExperiment() {}

    static void run(Lab lab, Findings findings) {
        findings.ran("The entries of the Cholesky factor L, diagonal included, are counted from its structure in"
                + " the natural order, after minimum degree (md-rewrite) and after reverse Cuthill-McKee (rcm)."
                + " The thesis names both Matlab's routines and its own, and does not say which made its table,"
                + " so approximate minimum degree (amd) is shown too. De la Fuente does not name his matrix; we take"
                + " it for the thesis's first.");
        findings.ran("Where a reordered count is not the published one, the ordering is run again on "
                + Relabellings.TRIALS
                + " random relabellings of the matrix, which change only how ties are broken. Their range"
                + " includes the given labelling."
                + " Where a natural count is not, the matrix is factored to see whether entries cancel.");
        Sheet sheet = findings.sheet("Entries of L.", "Matrix", Unit.ENTRIES);
        ThesisMatrices.forEach(lab, findings, (name, a) -> {
            Graph graph = a.graph();
            findings.check(name + ", entries of A", Rule.EXACT, (double) a.nonzeros());
            long natural = lab.entries(graph, NATURAL);
            sheet.put(name, NATURAL, (double) natural);
            for (Claim claim : claims(findings, name, NATURAL, natural)) {
                findings.add(claim.verdict() == Verdict.MATCHES ? claim : claim.because(cancellation(a, claim)));
            }
            for (String ordering : REORDERINGS) {
                long entries = lab.entries(graph, ordering);
                sheet.put(name, ordering, (double) entries);
                claims(findings, name, ordering, entries)
                        .forEach(claim -> findings.add(lab.withTies(claim, graph, ordering)));
            }
            sheet.put(name, "amd", (double) lab.entries(graph, "amd"));
        });
        for (String ordering : REORDERINGS) {
            findings.add(Comparisons.noMore(ordering + " fills less than the natural order", sheet, ordering, NATURAL));
        }
        findings.add(Comparisons.noMore("md-rewrite fills less than rcm", sheet, "md-rewrite", "rcm"));
        findings.figure(
                "",
                "Our counts against the thesis's. A point on the line y = x agrees, and one below it has less fill"
                        + " here.",
                Charts.againstPublished(sheet, sheet.series(), "entries of L"));
    }

    private static List<Claim> claims(Findings findings, String matrix, String ordering, long entries) {
        String subject = matrix + ", " + ordering;
        Claim thesis = Claim.of(
                subject, Rule.FILL, findings.references.find(matrix, ordering).orElseThrow(), (double) entries);
        return matrix.equals(ThesisMatrices.WEST)
                ? List.of(thesis, findings.claim(subject + " (de la Fuente)", Rule.FILL, (double) entries))
                : List.of(thesis);
    }

    /** A count of a computed factor leaves out what cancels, so it can only explain a published count below ours. */
    private static String cancellation(SparseMatrix a, Claim claim) {
        return computedNonzeros(a)
                .filter(count -> count < claim.ours() && claim.theirs().doubleValue() < claim.ours())
                .map(count -> "entries can cancel: our computed factor has " + Unit.fixed(count, 0) + " nonzeros")
                .orElse("");
    }

    private static Optional<Double> computedNonzeros(SparseMatrix a) {
        SymmetricMatrix symmetric = a.symmetricPart();
        try {
            return Optional.of((double) Cholesky.column()
                    .withOrdering(Orderings.natural())
                    .factorize(symmetric)
                    .lowerFactor()
                    .nonzeros());
        } catch (NotPositiveDefiniteException noFactor) {
            return Optional.empty();
        }
    }
}
