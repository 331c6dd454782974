package io.github.fillwise.factorizations.multifrontal.kernel;

import static io.github.fillwise.factorizations.multifrontal.kernel.VectorTiles.LANES;
import static io.github.fillwise.factorizations.multifrontal.kernel.VectorTiles.SPECIES;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The kernel on the Vector API, for vectors of two, four or eight doubles. */
final class VectorKernel implements Kernel {
    /** Read at {@code STRIP - r}, this is 1 in the rows from r on and 0 above them. */
    private static final double[] STEP = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};

    /** Returns the kernel unless the processor has no vectors of doubles. */
    static Optional<Kernel> ifSupported() {
        return LANES >= 2 ? Optional.of(new VectorKernel()) : Optional.empty();
    }

    @Override
    public String name() {
        return "vector-" + SPECIES.vectorBitSize();
    }

    @Override
    public void subtractProduct(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
        if (LANES == STRIP) {
            VectorTiles.oneByEight(a, aAt, b, bAt, depth, c, cAt);
            return;
        }
        for (int i = 0; i < STRIP; i += 2 * LANES) {
            VectorTiles.twoByFour(a, aAt + i, b, bAt, depth, c, cAt + i);
            VectorTiles.twoByFour(a, aAt + i, b, bAt + 4, depth, c, cAt + i + 4 * STRIP);
        }
    }

    @Override
    public void subtractProducts(
            double[] a, int aAt, int aNext, double[] b, int bAt, int depth, double[] c, int cAt, int cNext) {
        if (LANES == STRIP) {
            VectorTiles.twoByEight(a, aAt, aNext, b, bAt, depth, c, cAt, cNext);
        } else {
            Kernel.super.subtractProducts(a, aAt, aNext, b, bAt, depth, c, cAt, cNext);
        }
    }

    @Override
    public void solveTile(double[] l, int lAt, int width, double[] c, int cAt, double flush) {
        for (int i = 0; i < STRIP; i += LANES) {
            VectorTriangle.solve(l, lAt, width, c, cAt + i, flush);
        }
    }

    @Override
    public void addRows(
            double[] source,
            int sourceAt,
            double[] target,
            int targetAt,
            int firstRow,
            int endRow,
            int[] columns,
            int from,
            int to) {
        for (int i = firstRow & -LANES; i < endRow; i += LANES) {
            DoubleVector wanted = DoubleVector.fromArray(SPECIES, STEP, STRIP - firstRow + i)
                    .sub(DoubleVector.fromArray(SPECIES, STEP, STRIP - endRow + i));
            for (int p = from, at = sourceAt + i; to - p > 0; p++, at += STRIP) {
                int into = targetAt + i + STRIP * columns[p];
                DoubleVector.fromArray(SPECIES, source, at)
                        .fma(wanted, DoubleVector.fromArray(SPECIES, target, into))
                        .intoArray(target, into);
            }
        }
    }

    @Override
    public void addSplitRows(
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
        for (int i = firstRow & -LANES; i < endRow; i += LANES) {
            DoubleVector fromSplit = DoubleVector.fromArray(SPECIES, STEP, STRIP - split + i);
            DoubleVector upper =
                    DoubleVector.fromArray(SPECIES, STEP, STRIP - firstRow + i).sub(fromSplit);
            DoubleVector lower = fromSplit.sub(DoubleVector.fromArray(SPECIES, STEP, STRIP - endRow + i));
            for (int p = from, at = i; to - p > 0; p++, at += STRIP) {
                int into = targetAt + i + STRIP * columns[p];
                DoubleVector sum = DoubleVector.fromArray(SPECIES, source, sourceAt + at)
                        .fma(upper, DoubleVector.fromArray(SPECIES, target, into));
                DoubleVector.fromArray(SPECIES, source, nextAt + at)
                        .fma(lower, sum)
                        .intoArray(target, into);
            }
        }
    }

    @Override
    public void addTileTimes(double[] w, int wAt, double[] b, int depth, double[] c, int cAt) {
        for (int i = 0; i < STRIP; i += LANES) {
            VectorUpdates.one(w, wAt + i, b, depth, c, cAt + i);
        }
    }

    @Override
    public void addTilesTimes(double[] w, double[] b, int depth, double[] c, int cAt, int cNext) {
        if (LANES == STRIP) {
            VectorUpdates.two(w, b, depth, c, cAt, cNext);
        } else {
            Kernel.super.addTilesTimes(w, b, depth, c, cAt, cNext);
        }
    }

    @Override
    public void productsWithRow(double[] c, int cAt, int depth, int row, double[] products) {
        for (int i = 0; i < STRIP; i += LANES) {
            // Two sums hide half the latency of a multiply-add.
            DoubleVector even = DoubleVector.zero(SPECIES);
            DoubleVector odd = even;
            int p = cAt;
            for (int end = cAt + STRIP * (depth - 1); p < end; p += 2 * STRIP) {
                even = DoubleVector.fromArray(SPECIES, c, p + i).fma(DoubleVector.broadcast(SPECIES, c[p + row]), even);
                odd = DoubleVector.fromArray(SPECIES, c, p + STRIP + i)
                        .fma(DoubleVector.broadcast(SPECIES, c[p + STRIP + row]), odd);
            }
            if (depth % 2 == 1) {
                DoubleVector.fromArray(SPECIES, c, p + i)
                        .fma(DoubleVector.broadcast(SPECIES, c[p + row]), even)
                        .add(odd)
                        .intoArray(products, i);
            } else {
                even.add(odd).intoArray(products, i);
            }
        }
    }

    @Override
    public void addMultiplesOfRow(double[] c, int cAt, int depth, int row, double[] multiples) {
        for (int i = 0; i < STRIP; i += LANES) {
            DoubleVector factors = DoubleVector.fromArray(SPECIES, multiples, i);
            for (int p = cAt, end = cAt + STRIP * depth; p < end; p += STRIP) {
                factors.fma(DoubleVector.broadcast(SPECIES, c[p + row]), DoubleVector.fromArray(SPECIES, c, p + i))
                        .intoArray(c, p + i);
            }
        }
    }

    @Override
    public void subtractStripTimes(double[] l, int lAt, int depth, double[] x, int xAt, int yAt) {
        for (int i = 0; i < STRIP; i += LANES) {
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int j = 0; j < depth; j++) {
                sum = DoubleVector.fromArray(SPECIES, l, lAt + i + STRIP * j)
                        .fma(DoubleVector.broadcast(SPECIES, x[xAt + j]), sum);
            }
            DoubleVector.fromArray(SPECIES, x, yAt + i).sub(sum).intoArray(x, yAt + i);
        }
    }

    @Override
    public void accumulateRowProducts(double[] l, int lAt, int depth, double[] y, int yAt, double[] sums) {
        for (int i = 0; i < STRIP; i += LANES) {
            DoubleVector rows = DoubleVector.fromArray(SPECIES, y, yAt + i);
            // Backward, like the sweep over the strips, so that the prefetcher sees one stream.
            for (int p = i + STRIP * (depth - 1); p >= 0; p -= STRIP) {
                DoubleVector.fromArray(SPECIES, l, lAt + p)
                        .fma(rows, DoubleVector.fromArray(SPECIES, sums, p))
                        .intoArray(sums, p);
            }
        }
    }

    @Override
    public double divideColumns(double[] c, int cAt, int width, double[] inverse, int[] partners, double[] w, int wAt) {
        System.arraycopy(c, cAt, w, wAt, STRIP * width);
        double sum = 0;
        for (int i = 0; i < STRIP; i += LANES) {
            DoubleVector squares = DoubleVector.zero(SPECIES);
            for (int j = 0; j < width; j++) {
                DoubleVector own =
                        DoubleVector.fromArray(SPECIES, w, wAt + i + STRIP * j).mul(inverse[j]);
                DoubleVector entries = DoubleVector.fromArray(SPECIES, w, wAt + i + STRIP * partners[j])
                        .fma(DoubleVector.broadcast(SPECIES, inverse[STRIP + j]), own);
                entries.intoArray(c, cAt + i + STRIP * j);
                squares = entries.fma(entries, squares);
            }
            sum += squares.reduceLanes(VectorOperators.ADD);
        }
        return sum;
    }

    @Override
    public double sumOfSquares(double[] c, int cAt, int width) {
        DoubleVector squares = DoubleVector.zero(SPECIES);
        for (int p = 0; p < STRIP * width; p += LANES) {
            DoubleVector entries = DoubleVector.fromArray(SPECIES, c, cAt + p);
            squares = entries.fma(entries, squares);
        }
        return squares.reduceLanes(VectorOperators.ADD);
    }
}
