package io.github.fillwise.factorizations.multifrontal.kernel;

/** The kernel in plain Java. It needs no module flag and compiles in a fraction of the time. */
final class ScalarKernel implements Kernel {
    private static final boolean FUSED = Platform.hasFusedMultiplyAdd();

    @Override
    public String name() {
        return Kernels.SCALAR_NAME;
    }

    @Override
    public void subtractProduct(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
        for (int j = 0; j < STRIP; j += 2) {
            fourByTwo(a, aAt, b, bAt + j, depth, c, cAt + STRIP * j);
            fourByTwo(a, aAt + 4, b, bAt + j, depth, c, cAt + STRIP * j + 4);
        }
    }

    /** Eight sums hide the latency of a multiply-add and leave room in 16 registers. */
    private static void fourByTwo(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
        double s00 = 0, s10 = 0, s20 = 0, s30 = 0;
        double s01 = 0, s11 = 0, s21 = 0, s31 = 0;
        for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
            double b0 = b[bAt + p];
            double b1 = b[bAt + p + 1];
            s00 = multiplyAdd(a[aAt + p], b0, s00);
            s01 = multiplyAdd(a[aAt + p], b1, s01);
            s10 = multiplyAdd(a[aAt + p + 1], b0, s10);
            s11 = multiplyAdd(a[aAt + p + 1], b1, s11);
            s20 = multiplyAdd(a[aAt + p + 2], b0, s20);
            s21 = multiplyAdd(a[aAt + p + 2], b1, s21);
            s30 = multiplyAdd(a[aAt + p + 3], b0, s30);
            s31 = multiplyAdd(a[aAt + p + 3], b1, s31);
        }
        c[cAt] -= s00;
        c[cAt + 1] -= s10;
        c[cAt + 2] -= s20;
        c[cAt + 3] -= s30;
        c[cAt + STRIP] -= s01;
        c[cAt + STRIP + 1] -= s11;
        c[cAt + STRIP + 2] -= s21;
        c[cAt + STRIP + 3] -= s31;
    }

    @Override
    public void solveTile(double[] l, int lAt, int width, double[] c, int cAt, double flush) {
        for (int j = 0; j < width; j++) {
            int column = cAt + STRIP * j;
            for (int k = 0; k < j; k++) {
                double factor = -l[lAt + STRIP * k + j];
                for (int i = 0; i < STRIP; i++) {
                    c[column + i] = multiplyAdd(c[cAt + STRIP * k + i], factor, c[column + i]);
                }
            }
            double reciprocal = l[lAt + STRIP * j + j];
            for (int i = 0; i < STRIP; i++) {
                c[column + i] *= reciprocal;
            }
        }
        for (int p = cAt; p < cAt + STRIP * width; p++) {
            c[p] = (c[p] + flush) - flush;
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
        for (int i = firstRow; i < endRow; i++) {
            for (int p = from, at = sourceAt + i; p < to; p++, at += STRIP) {
                target[targetAt + i + STRIP * columns[p]] += source[at];
            }
        }
    }

    @Override
    public void addTileTimes(double[] w, int wAt, double[] b, int depth, double[] c, int cAt) {
        for (int i = 0; i < STRIP; i++) {
            int at = wAt + i;
            double w0 = w[at], w1 = w[at + 8], w2 = w[at + 16], w3 = w[at + 24];
            double w4 = w[at + 32], w5 = w[at + 40], w6 = w[at + 48], w7 = w[at + 56];
            for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
                double sum = w0 * b[p];
                sum = multiplyAdd(w1, b[p + 1], sum);
                sum = multiplyAdd(w2, b[p + 2], sum);
                sum = multiplyAdd(w3, b[p + 3], sum);
                sum = multiplyAdd(w4, b[p + 4], sum);
                sum = multiplyAdd(w5, b[p + 5], sum);
                sum = multiplyAdd(w6, b[p + 6], sum);
                sum = multiplyAdd(w7, b[p + 7], sum);
                c[cAt + i + p] += sum;
            }
        }
    }

    @Override
    public void productsWithRow(double[] c, int cAt, int depth, int row, double[] products) {
        for (int i = 0; i < STRIP; i += 2) {
            double even0 = 0, even1 = 0, odd0 = 0, odd1 = 0;
            int p = cAt;
            for (int end = cAt + STRIP * (depth - 1); p < end; p += 2 * STRIP) {
                even0 = multiplyAdd(c[p + i], c[p + row], even0);
                even1 = multiplyAdd(c[p + i + 1], c[p + row], even1);
                odd0 = multiplyAdd(c[p + STRIP + i], c[p + STRIP + row], odd0);
                odd1 = multiplyAdd(c[p + STRIP + i + 1], c[p + STRIP + row], odd1);
            }
            if (depth % 2 == 1) {
                even0 = multiplyAdd(c[p + i], c[p + row], even0);
                even1 = multiplyAdd(c[p + i + 1], c[p + row], even1);
            }
            products[i] = even0 + odd0;
            products[i + 1] = even1 + odd1;
        }
    }

    @Override
    public void addMultiplesOfRow(double[] c, int cAt, int depth, int row, double[] multiples) {
        for (int p = cAt, end = cAt + STRIP * depth; p < end; p += STRIP) {
            double entry = c[p + row];
            for (int i = 0; i < STRIP; i++) {
                c[p + i] = multiplyAdd(multiples[i], entry, c[p + i]);
            }
        }
    }

    @Override
    public void subtractStripTimes(double[] l, int lAt, int depth, double[] x, int xAt, int yAt) {
        for (int i = 0; i < STRIP; i += 4) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int j = 0, p = lAt + i; j < depth; j++, p += STRIP) {
                s0 = multiplyAdd(l[p], x[xAt + j], s0);
                s1 = multiplyAdd(l[p + 1], x[xAt + j], s1);
                s2 = multiplyAdd(l[p + 2], x[xAt + j], s2);
                s3 = multiplyAdd(l[p + 3], x[xAt + j], s3);
            }
            x[yAt + i] -= s0;
            x[yAt + i + 1] -= s1;
            x[yAt + i + 2] -= s2;
            x[yAt + i + 3] -= s3;
        }
    }

    @Override
    public void accumulateRowProducts(double[] l, int lAt, int depth, double[] y, int yAt, double[] sums) {
        for (int p = 0, end = STRIP * depth; p < end; p++) {
            sums[p] = multiplyAdd(l[lAt + p], y[yAt + (p & (STRIP - 1))], sums[p]);
        }
    }

    @Override
    public double divideColumns(double[] c, int cAt, int width, double[] inverse, int[] partners, double[] w, int wAt) {
        System.arraycopy(c, cAt, w, wAt, STRIP * width);
        double squares = 0;
        for (int j = 0; j < width; j++) {
            for (int i = 0, own = STRIP * j, other = STRIP * partners[j]; i < STRIP; i++) {
                double entry = multiplyAdd(w[wAt + other + i], inverse[STRIP + j], w[wAt + own + i] * inverse[j]);
                c[cAt + own + i] = entry;
                squares += entry * entry;
            }
        }
        return squares;
    }

    @Override
    public double sumOfSquares(double[] c, int cAt, int width) {
        double sum = 0;
        for (int p = cAt; p < cAt + STRIP * width; p += 2) {
            sum += c[p] * c[p] + c[p + 1] * c[p + 1];
        }
        return sum;
    }

    /** Without the instruction, {@code Math.fma} falls back on BigDecimal. */
    private static double multiplyAdd(double a, double b, double sum) {
        return FUSED ? Math.fma(a, b, sum) : a * b + sum;
    }
}
