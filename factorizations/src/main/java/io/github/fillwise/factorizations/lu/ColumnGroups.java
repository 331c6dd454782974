package io.github.fillwise.factorizations.lu;

/**
 * Groups of up to four consecutive columns of L that end in the same rows, in the same order. An update
 * by a group reads those rows and the target once for all its columns. They are the supernodes of Demmel,
 * Eisenstat, Gilbert, Li and Liu (1999), kept so small that they need no storage of their own.
 */
final class ColumnGroups {
    private static final int MAX_SIZE = 4;

    /** Shorter columns do not repay the bookkeeping. */
    private static final int LEAST_LENGTH = 12;

    private final Columns lower;

    /** How many columns of its group come before each. */
    private final byte[] before;

    /** The multiples that wait for the last column of their group. Zero elsewhere. */
    private final double[] multiples;

    ColumnGroups(Columns lower, int n) {
        this.lower = lower;
        before = new byte[n + 1];
        multiples = new double[n];
    }

    /** Whether column k, which column k − 1 has updated, has just that one's rows as its candidates. */
    boolean canJoin(int k, int candidates) {
        return candidates >= LEAST_LENGTH && candidates == length(k - 1) && before[k - 1] < MAX_SIZE - 1;
    }

    /** Adds column k to the group before it, and lists the rows of its candidates in the order that it must keep. */
    void join(int k, int pivotRow, int[] candidates) {
        int start = lower.starts[k - 1];
        int pivotAt = start;
        while (lower.rows[pivotAt] != pivotRow) {
            pivotAt++;
        }
        swap(k - 1, start, pivotAt);
        System.arraycopy(lower.rows, start, candidates, 0, length(k - 1));
        before[k] = (byte) (before[k - 1] + 1);
    }

    /** Exchanges two entries of a group's last column, and the same rows in its other columns. */
    void swap(int last, int p, int q) {
        for (int j = last - before[last]; j <= last; j++) {
            int shift = lower.starts[j + 1] - lower.starts[last + 1];
            lower.swap(p + shift, q + shift);
        }
    }

    /**
     * Subtracts a multiple of column j from x. The rows that it shares with later columns of its group
     * wait for the last of those, which a triangular solve always reaches before it needs them.
     */
    void subtractFrom(double[] x, int j, double multiple) {
        if (before[j + 1] > 0) {
            multiples[j] = multiple;
            for (int next = j + 1, p = lower.starts[j]; before[next] > 0; next++, p++) {
                x[lower.rows[p]] -= multiple * lower.values[p];
            }
        } else if (before[j] == 0 || !subtractGroup(x, j, multiple)) {
            lower.subtractFrom(x, j, multiple);
        }
    }

    /** Does nothing, and returns false, if no multiple waits. */
    private boolean subtractGroup(double[] x, int last, double m0) {
        int first = last - before[last];
        double m1 = take(last - 1, first);
        double m2 = take(last - 2, first);
        double m3 = take(last - 3, first);
        if (m1 == 0 && m2 == 0 && m3 == 0) {
            return false;
        }
        int[] rows = lower.rows;
        double[] values = lower.values;
        int length = length(last);
        int p0 = lower.starts[last];
        int p1 = p0 - length;
        if (m2 == 0 && m3 == 0) {
            for (int i = 0; i < length; i++) {
                x[rows[p0 + i]] -= m0 * values[p0 + i] + m1 * values[p1 + i];
            }
            return true;
        }
        int p2 = lower.starts[last - 1] - length;
        int p3 = m3 == 0 ? p2 : lower.starts[last - 2] - length;
        for (int i = 0; i < length; i++) {
            x[rows[p0 + i]] -=
                    (m0 * values[p0 + i] + m1 * values[p1 + i]) + (m2 * values[p2 + i] + m3 * values[p3 + i]);
        }
        return true;
    }

    private double take(int j, int first) {
        if (j < first) {
            return 0;
        }
        double multiple = multiples[j];
        multiples[j] = 0;
        return multiple;
    }

    private int length(int j) {
        return lower.starts[j + 1] - lower.starts[j];
    }
}
