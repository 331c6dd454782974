package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Interrupts;
import java.util.Arrays;

/**
 * A matching of columns to rows whose entries have the largest product, and a scaling under which those entries are
 * near 1 and no other is larger (Duff and Koster, SIAM J. Matrix Anal. Appl. 22(4), 2001).
 *
 * <p>An entry's cost is minus its logarithm. Rows and columns have prices, and no cost may be below the sum of its
 * two. Entries that cost exactly that are <em>tight</em>, and only those are matched. For each column that is left
 * over, Dijkstra's search finds the cheapest way to a free row, and the prices move to make that way tight. The
 * scaling is the exponential of the prices. There are at most n searches, and all together usually take a few passes.
 */
public final class WeightedMatching {
    /** Stands for the partner of a row or column that has none. */
    public static final int UNMATCHED = -1;

    /** Logarithms are rounded to this many bits after the point. Ties make the searches short. */
    private static final int FRACTION_BITS = 2;

    /** A row or column is dense if it has more than this many times √n entries. */
    private static final int DENSE_ROOTS = 10;

    /** An infinite cost, which is small enough to be added to another. */
    private static final int NO_ENTRY = Integer.MAX_VALUE / 4;

    private final SparseMatrix a;
    private final int[] cost;
    private final int[] rowPrice;
    private final int[] columnPrice;
    private final int[] rowOf;
    private final int[] columnOf;

    /**
     * Each row's distance in the current search. It is {@link #NO_ENTRY} for a row not yet reached, and negative for
     * one that is known to lead to no free row.
     */
    private final int[] distance;

    private final int[] reachedFrom;
    private final IntList reached = new IntList();

    /** The reached rows that were not yet settled when this list was last searched, up to {@link #waiting}. */
    private final int[] frontier;

    private int waiting;

    /** The rows whose distance is final, in the order in which they are to be followed. */
    private final IntList settled = new IntList();

    /** The length of the shortest way to a free row that the current search has found. */
    private int shortest;

    private int freeRow;

    private WeightedMatching(SparseMatrix a) {
        this.a = a;
        cost = new int[(int) a.entries()];
        rowPrice = IntArrays.filled(a.rows(), NO_ENTRY);
        columnPrice = new int[a.columns()];
        rowOf = IntArrays.filled(a.columns(), UNMATCHED);
        columnOf = IntArrays.filled(a.rows(), UNMATCHED);
        distance = IntArrays.filled(a.rows(), NO_ENTRY);
        reachedFrom = new int[a.rows()];
        frontier = new int[a.rows()];
    }

    /**
     * Matches the nonzeros of a square matrix. If its pattern is singular, as many columns as can be get a row.
     *
     * @param rowFactors the scaling that the prices start from
     */
    public static WeightedMatching of(SparseMatrix a, double[] rowFactors) {
        WeightedMatching matching = new WeightedMatching(a);
        matching.setPrices(rowFactors);
        matching.matchTightEntries();
        for (int j = 0; j < a.columns(); j++) {
            if (matching.rowOf[j] == UNMATCHED) {
                Interrupts.check();
                matching.augmentFrom(j);
            }
        }
        return matching;
    }

    /** The row of each column, or {@link #UNMATCHED}. The array is the matching's own. */
    public int[] rows() {
        return rowOf;
    }

    /** The scaling under which the matched entries are near 1 and no other is much larger. */
    public Scaling scaling() {
        return new Scaling(factors(rowPrice), factors(columnPrice));
    }

    private static double[] factors(int[] prices) {
        double[] factors = new double[prices.length];
        Arrays.setAll(factors, k -> Scaling.powerOfTwo((prices[k] + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS));
        return factors;
    }

    /** Minus the logarithm of the magnitude. The bits of a double are a piecewise linear logarithm. */
    private static int costOf(double value) {
        return value == 0
                ? NO_ENTRY
                : (Double.MAX_EXPONENT << FRACTION_BITS)
                        - (int) (Double.doubleToRawLongBits(Math.abs(value)) >>> (52 - FRACTION_BITS));
    }

    /**
     * Dense rows and columns are priced last. Otherwise thousands of columns would be tight only in a few dense rows, and
     * the search from each would read a dense column.
     */
    private void setPrices(double[] rowFactors) {
        int[] rowLength = new int[a.rows()];
        for (int p = 0; p < cost.length; p++) {
            cost[p] = costOf(a.valueAt(p));
            rowLength[a.rowAt(p)]++;
        }
        double dense = DENSE_ROOTS * Math.sqrt(a.rows());
        int[] start = new int[a.rows()];
        Arrays.setAll(start, i -> Math.getExponent(rowFactors[i]) << FRACTION_BITS);
        int[] startOfSparse = new int[a.rows()];
        Arrays.setAll(startOfSparse, i -> rowLength[i] > dense ? -NO_ENTRY : start[i]);
        for (int j = 0; j < columnPrice.length; j++) {
            if (a.end(j) - a.start(j) <= dense) {
                if (!priceColumn(j, startOfSparse)) {
                    priceColumn(j, start);
                }
                for (int p = a.start(j), end = a.end(j); p < end; p++) {
                    rowPrice[a.rowAt(p)] = Math.min(rowPrice[a.rowAt(p)], cost[p] - columnPrice[j]);
                }
            }
        }
        Arrays.setAll(rowPrice, i -> rowPrice[i] > NO_ENTRY / 2 ? start[i] : rowPrice[i]);
        for (int j = 0; j < columnPrice.length; j++) {
            if (a.end(j) - a.start(j) > dense) {
                priceColumn(j, rowPrice);
            }
        }
    }

    /** Gives a column the highest price that these prices of the rows allow, and tells whether any entry limits it. */
    private boolean priceColumn(int j, int[] ofRows) {
        int least = NO_ENTRY;
        for (int p = a.start(j), end = a.end(j); p < end; p++) {
            least = Math.min(least, cost[p] - ofRows[a.rowAt(p)]);
        }
        boolean limited = least < NO_ENTRY / 2;
        columnPrice[j] = limited ? least : 0;
        return limited;
    }

    /** The diagonal comes first, since orderings and users both count on it. */
    private void matchTightEntries() {
        for (int j = 0; j < rowOf.length; j++) {
            if (costOf(a.get(j, j)) == rowPrice[j] + columnPrice[j]) {
                match(j, j);
            }
        }
        for (int j = 0; j < rowOf.length; j++) {
            for (int p = a.start(j), end = a.end(j); rowOf[j] == UNMATCHED && p < end; p++) {
                int i = a.rowAt(p);
                if (columnOf[i] == UNMATCHED && cost[p] == rowPrice[i] + columnPrice[j]) {
                    match(i, j);
                }
            }
        }
    }

    private void match(int row, int column) {
        rowOf[column] = row;
        columnOf[row] = column;
    }

    /**
     * Matches one more column along the cheapest path of alternately unmatched and matched entries, if there is one.
     */
    private void augmentFrom(int root) {
        shortest = NO_ENTRY / 2;
        freeRow = UNMATCHED;
        scan(root, 0);
        for (int k = 0; (k < settled.size() || settleNearest()) && distance[settled.get(k)] < shortest; k++) {
            scan(columnOf[settled.get(k)], distance[settled.get(k)]);
        }
        if (freeRow != UNMATCHED) {
            movePrices(root);
            flipPath(root);
        }
        // What led to no free row now never will.
        while (!reached.isEmpty()) {
            distance[reached.removeLast()] = freeRow == UNMATCHED ? -NO_ENTRY : NO_ENTRY;
        }
        settled.clear();
        waiting = 0;
    }

    /** Settles all the nearest rows at once. Distances are a few small integers, so this beats a heap. */
    private boolean settleNearest() {
        int done = settled.isEmpty() ? 0 : distance[settled.get(settled.size() - 1)];
        int nearest = shortest;
        int count = waiting;
        waiting = 0;
        for (int k = 0; k < count; k++) {
            if (distance[frontier[k]] > done) {
                nearest = Math.min(nearest, distance[frontier[k]]);
                frontier[waiting++] = frontier[k];
            }
        }
        for (int k = 0; k < waiting && nearest < shortest; k++) {
            if (distance[frontier[k]] == nearest) {
                settled.add(frontier[k]);
            }
        }
        return nearest < shortest;
    }

    /** Follows the entries of a column that the search has reached at the distance {@code base}. */
    private void scan(int column, int base) {
        int offset = base - columnPrice[column];
        for (int p = a.start(column), end = a.end(column); p < end && base < shortest; p++) {
            int row = a.rowAt(p);
            int length = offset + cost[p] - rowPrice[row];
            if (length >= shortest || length >= distance[row]) {
                continue;
            }
            reachedFrom[row] = column;
            if (columnOf[row] == UNMATCHED) {
                shortest = length;
                freeRow = row;
                continue;
            }
            if (distance[row] == NO_ENTRY) {
                reached.add(row);
                frontier[waiting++] = row;
            }
            distance[row] = length;
            if (length == base) {
                settled.add(row);
            }
        }
    }

    /** Makes the path that was found tight, and keeps every cost at or above the sum of its prices. */
    private void movePrices(int root) {
        columnPrice[root] += shortest;
        for (int k = 0; k < settled.size(); k++) {
            int row = settled.get(k);
            int slack = Math.max(0, shortest - distance[row]);
            rowPrice[row] -= slack;
            columnPrice[columnOf[row]] += slack;
        }
    }

    /** Matches each column on the path to the row that was reached from it. */
    private void flipPath(int root) {
        for (int row = freeRow, column = UNMATCHED; column != root; ) {
            column = reachedFrom[row];
            int released = rowOf[column];
            match(row, column);
            row = released;
        }
    }
}
