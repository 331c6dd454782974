package io.github.fillwise.harness.check;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.Numbers;
import java.util.Optional;

/**
 * Holds a method's row and solution to the accuracy contract.
 *
 * @param fitsAnyRank whether the method takes even a square system as one of least squares
 */
record Judge(Standing standing, boolean fitsAnyRank) {
    /** The backward error that the default methods are held to. */
    private static final double STRICT = 1e-10;

    /** Above what the harness lets pass, so that no method fails for an error that is merely not tiny. */
    private static final double LENIENT = 1e-6;

    /** For a row with any status but ok. */
    Verdict ofRefusal(Reference truth, boolean hard, Row row) {
        boolean hasAnswer = truth.conditioning == Conditioning.GOOD
                || (truth.conditioning == Conditioning.DEFICIENT
                        && isLeastSquares(truth)
                        && standing == Standing.DEFAULT);
        if (!hasAnswer) {
            return Verdict.PASSED;
        }
        return unlessExcused(
                hard,
                Verdict.Grade.UNSOLVED,
                "a system " + conditionOf(truth) + " ended as " + row.text(Column.STATUS) + ": "
                        + row.text(Column.MESSAGE));
    }

    Verdict ofSolution(Reference truth, boolean hard, Row row, double[] x) {
        return switch (truth.conditioning) {
            case GOOD -> ofFullRank(truth, hard, row, x);
            case DEFICIENT -> ofDeficient(truth, row, x);
            case DOUBTFUL -> Verdict.PASSED;
        };
    }

    private Verdict ofFullRank(Reference truth, boolean hard, Row row, double[] x) {
        if (hasWarning(row)) {
            return unlessExcused(
                    hard,
                    Verdict.Grade.FALSE_WARNING,
                    "a system " + conditionOf(truth) + " got a " + row.text(Column.MESSAGE));
        }
        return wrongCount(truth, row).or(() -> wrongSolution(truth, x)).orElse(Verdict.PASSED);
    }

    private Verdict ofDeficient(Reference truth, Row row, double[] x) {
        boolean needsWarning = standing.canWarn() || (truth.isSquare() && !truth.isConsistent());
        if (needsWarning && !hasWarning(row)) {
            return new Verdict(
                    Verdict.Grade.MISSING_WARNING, "a matrix of rank " + truth.rank + " only got no warning");
        }
        Optional<Verdict> fault = wrongCount(truth, row);
        boolean claimsAnswer = !hasWarning(row) || (isLeastSquares(truth) && standing.canWarn());
        if (claimsAnswer) {
            fault = fault.or(() -> wrongResidual(truth, x))
                    .or(() -> truth.kind == Kind.WIDE ? wrongSolution(truth, x) : Optional.empty());
        }
        return fault.orElse(Verdict.PASSED);
    }

    private Optional<Verdict> wrongSolution(Reference truth, double[] x) {
        return ofDistance(truth, truth.forwardError(x));
    }

    /** The fault, if any, of a solution that lies this far from the true one. */
    Optional<Verdict> ofDistance(Reference truth, double forwardError) {
        String what = truth.kind == Kind.WIDE ? "is not the one of least norm: it is off by " : "is off by ";
        return excess(forwardError, truth.sensitivity(), "the solution " + what, truth);
    }

    private Optional<Verdict> wrongResidual(Reference truth, double[] x) {
        return excess(truth.residualError(x), truth.condition(), "the residual differs from the least by ", truth);
    }

    private Optional<Verdict> excess(double error, double sensitivity, String description, Reference truth) {
        return error <= sensitivity * (standing == Standing.DEFAULT ? STRICT : LENIENT)
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Verdict.Grade.WRONG_SOLUTION,
                        description + Numbers.toThreeDigits(error) + " relatively, in a system " + conditionOf(truth)));
    }

    private static Optional<Verdict> wrongCount(Reference truth, Row row) {
        Optional<Verdict> rank = wrongCount(row, Column.RANK.key(), truth.rank);
        return truth.sample.matrix().isSymmetric()
                ? rank.or(() -> wrongCount(row, "negative_eigenvalues", truth.negativeEigenvalues))
                        .or(() -> wrongCount(row, "zero_eigenvalues", truth.nullity()))
                : rank;
    }

    private static Optional<Verdict> wrongCount(Row row, String key, int right) {
        return row.number(key).orElse(right) == right
                ? Optional.empty()
                : Optional.of(new Verdict(
                        Verdict.Grade.WRONG_COUNT, key + " is " + row.text(key) + ", but should be " + right));
    }

    private Verdict unlessExcused(boolean hard, Verdict.Grade fault, String reason) {
        return hard && standing != Standing.DEFAULT ? Verdict.GAVE_UP : new Verdict(fault, reason);
    }

    private boolean isLeastSquares(Reference truth) {
        return fitsAnyRank || !truth.isSquare();
    }

    private static boolean hasWarning(Row row) {
        return !row.text(Column.MESSAGE).isEmpty();
    }

    private static String conditionOf(Reference truth) {
        return "of rank " + truth.rank + " and condition " + Numbers.toThreeDigits(truth.condition());
    }
}
