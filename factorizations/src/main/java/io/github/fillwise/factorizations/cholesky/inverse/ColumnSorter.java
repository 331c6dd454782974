package io.github.fillwise.factorizations.cholesky.inverse;

/**
 * Sorts the entries of a column by row without comparing them. It marks the rows in a set of bits and reads them back in
 * order. A second set marks the words of the first that are in use, so it passes 4,096 empty rows at a step.
 */
final class ColumnSorter {
    private static final int LOG_WORD = 6;

    private final double[] byRow;
    private final long[] usedRows;
    private final long[] usedWords;

    ColumnSorter(int order) {
        byRow = new double[order];
        usedRows = new long[(order >> LOG_WORD) + 1];
        usedWords = new long[(usedRows.length >> LOG_WORD) + 1];
    }

    /** The rows in the range must all differ. */
    void sort(int[] rows, double[] values, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int p = from; p < to; p++) {
            int row = rows[p];
            int word = row >> LOG_WORD;
            byRow[row] = values[p];
            // A shift takes its distance modulo 64.
            usedRows[word] |= 1L << row;
            usedWords[word >> LOG_WORD] |= 1L << word;
            least = Math.min(least, word >> LOG_WORD);
        }
        for (int group = least, p = from; p < to; group++) {
            for (long words = usedWords[group]; words != 0; words &= words - 1) {
                int word = (group << LOG_WORD) + Long.numberOfTrailingZeros(words);
                for (long bits = usedRows[word]; bits != 0; bits &= bits - 1) {
                    rows[p] = (word << LOG_WORD) + Long.numberOfTrailingZeros(bits);
                    values[p] = byRow[rows[p]];
                    p++;
                }
                usedRows[word] = 0;
            }
            usedWords[group] = 0;
        }
    }
}
