package io.github.fillwise.harness.methods;

import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.results.Status;
import java.util.Arrays;

/** Turns a method's warning that a system has no solution into the status {@code singular}. */
public final class NoSolution {
    /** The library promises these words for such a system, and uses them in no other warning. */
    private static final String WORDS = "no solution";

    private static final String PREFIX = "warning: ";

    private NoSolution() {}

    public static boolean isStatedIn(String warning) {
        return warning.contains(WORDS);
    }

    /**
     * Fails a row whose warning says so. A·1 is spared, since it has a solution, and only its rounding can contradict
     * that.
     */
    public static void judge(Row row, LoadedMatrix matrix, double[] b) {
        String message = row.text(Column.MESSAGE);
        if (!isStatedIn(message)) {
            return;
        }
        if (Arrays.equals(b, matrix.defaultRightHandSide())) {
            row.set(
                    Column.MESSAGE,
                    PREFIX + "the matrix is singular to working precision, so the solution may mean nothing");
        } else {
            row.set(Column.STATUS, Status.SINGULAR).set(Column.MESSAGE, message.replaceFirst("^" + PREFIX, ""));
        }
    }
}
