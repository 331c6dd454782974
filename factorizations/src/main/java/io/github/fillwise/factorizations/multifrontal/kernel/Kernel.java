package io.github.fillwise.factorizations.multifrontal.kernel;

/**
 * The dense arithmetic of a front.
 *
 * <p>Operands are stored in <em>strips</em>: eight rows, column after column, so that entry (i, j)
 * is at {@code at + 8 * j + i}. Eight columns of a strip are a <em>tile</em>. This is the form into
 * which a BLAS packs its operands before it multiplies them. Keeping everything in it saves that
 * copy, which is what small fronts would spend their time on (Frison and others, "BLASFEO", 2018).
 *
 * <p>All kernels round every entry in the same way, so one can take over from another at any point
 * without changing a bit of the result.
 */
public interface Kernel {
    /** The rows in a strip. */
    int STRIP = 8;

    /** The entries in a tile. */
    int TILE = STRIP * STRIP;

    String name();

    /** C −= A·Bᵀ for a tile C, and {@code depth} columns of the strips A and B. */
    void subtractProduct(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt);

    /** {@link #subtractProduct} for two strips of A and C, which share the loads of B. */
    default void subtractProducts(
            double[] a, int aAt, int aNext, double[] b, int bAt, int depth, double[] c, int cAt, int cNext) {
        subtractProduct(a, aAt, b, bAt, depth, c, cAt);
        subtractProduct(a, aNext, b, bAt, depth, c, cNext);
    }

    /**
     * C = C·L⁻ᵀ for {@code width} columns of a strip C, and a triangle L of that order whose diagonal
     * holds reciprocals. Adding and subtracting {@code flush} turns far smaller results into zeros,
     * before they can decay into subnormal numbers, on which many processors are very slow.
     */
    void solveTile(double[] l, int lAt, int width, double[] c, int cAt, double flush);

    /**
     * Adds the rows from {@code firstRow} up to {@code endRow} of one strip to the same rows of
     * another. Column p of the source, from {@code from} up to {@code to}, goes to column {@code
     * columns[p]}. The source's other rows may be read, and must be finite.
     */
    void addRows(
            double[] source,
            int sourceAt,
            double[] target,
            int targetAt,
            int firstRow,
            int endRow,
            int[] columns,
            int from,
            int to);

    /** {@link #addRows} in one pass, where the rows from {@code split} on come from the strip at {@code nextAt}. */
    default void addSplitRows(
            double[] source,
            int sourceAt,
            int nextAt,
            double[] target,
            int targetAt,
            int firstRow,
            int split,
            int endRow,
            int[] columns,
            int from,
            int to) {
        addRows(source, sourceAt, target, targetAt, firstRow, split, columns, from, to);
        addRows(source, nextAt, target, targetAt, split, endRow, columns, from, to);
    }

    /** C += W·B for a tile W, and {@code depth} columns of the strips B and C. B starts with its array. */
    void addTileTimes(double[] w, int wAt, double[] b, int depth, double[] c, int cAt);

    /** {@link #addTileTimes} for the first two tiles of W and two strips of C, which share the loads of B. */
    default void addTilesTimes(double[] w, double[] b, int depth, double[] c, int cAt, int cNext) {
        addTileTimes(w, 0, b, depth, c, cAt);
        addTileTimes(w, TILE, b, depth, c, cNext);
    }

    /** Gives the inner product of each row of a strip with one of them, over {@code depth} columns. */
    void productsWithRow(double[] c, int cAt, int depth, int row, double[] products);

    /** Adds to each row of a strip its multiple of one of them, over {@code depth} columns. That row's own must be 0. */
    void addMultiplesOfRow(double[] c, int cAt, int depth, int row, double[] multiples);

    /** Subtracts L·x from the eight entries of x at {@code yAt}, for {@code depth} columns of a strip L. */
    void subtractStripTimes(double[] l, int lAt, int depth, double[] x, int xAt, int yAt);

    /** Adds L(i, j)·y(i) to entry (i, j) of the strip {@code sums}, whose columns then add up to Lᵀ·y. */
    void accumulateRowProducts(double[] l, int lAt, int depth, double[] y, int yAt, double[] sums);

    /**
     * Copies {@code width} columns of a strip C to the strip W, and makes C = W·D⁻¹. Column j of D⁻¹ has {@code
     * inverse[j]} on the diagonal, and {@code inverse[STRIP + j]} in row {@code partners[j]}.
     *
     * @return roughly the sum of the squares of the new entries, which alone may differ between kernels
     */
    double divideColumns(double[] c, int cAt, int width, double[] inverse, int[] partners, double[] w, int wAt);

    /** Roughly the sum of the squares of {@code width} columns of a strip. Only this may differ between kernels. */
    double sumOfSquares(double[] c, int cAt, int width);
}
