package io.github.fillwise.matrices.samples;

/** Well-conditioned systems on which elimination with the usual pivots lets entries grow exponentially. */
final class UnstableSystems {
    private UnstableSystems() {}

    /** A periodic band whose diagonal is just large enough to tempt threshold pivoting. */
    static Sample periodicBand(Draw draw) {
        int n = draw.atLeast(3);
        double diagonal = draw.sign() * StrictMath.pow(10, draw.random.nextDouble(-3, -0.7));
        double weak = draw.random.nextBoolean() ? 0 : 0.5 * draw.real();
        int side = draw.random.nextBoolean() ? 1 : n - 1;
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            a[i][i] = diagonal;
            a[(i + side) % n][i] = 1;
            a[i][(i + side) % n] = weak;
        }
        return draw.consistent(a);
    }

    /** Wilkinson's matrix, whose last column doubles at each step of partial pivoting. */
    static Sample wilkinson(Draw draw) {
        int n = draw.size;
        double below = draw.random.nextBoolean() ? -1 : -draw.random.nextDouble(0.8, 1);
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                a[i][j] = below;
            }
            a[i][i] = 1;
            a[i][n - 1] = 1;
        }
        return draw.consistent(a);
    }

    /** The trapezoidal rule for a Volterra equation with a boundary term, after Foster (1994). */
    static Sample foster(Draw draw) {
        int n = draw.size;
        double step = draw.random.nextDouble(0.5, 2.0 / 3);
        double boundary = 1 / draw.random.nextDouble(2, 6);
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                a[i][j] = j == 0 ? -step / 2 : -step;
            }
            a[i][i] = i == 0 ? 1 : 1 - step / 2;
            a[i][n - 1] -= boundary;
        }
        return draw.consistent(a);
    }

    /** Multiple shooting for a two-point boundary value problem, after Wright (1993). */
    static Sample wright(Draw draw) {
        int n = draw.atLeast(4) / 2 * 2;
        double step = draw.random.nextDouble(0.2, 0.33);
        double decay = StrictMath.exp(-step / 6);
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            a[i][i] = 1;
            if (i < 2) {
                a[i][n - 2 + i] = 1;
            } else {
                a[i][i - 2] = -decay * StrictMath.cosh(step);
                a[i][(i - 2) ^ 1] = -decay * StrictMath.sinh(step);
            }
        }
        return draw.consistent(a);
    }
}
