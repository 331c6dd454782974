package io.github.fillwise.matrices.samples;

import io.github.fillwise.core.SparseMatrix;
import java.util.Arrays;

/** Systems without full rank. Whole numbers make the deficiency exact, while elimination still rounds. */
final class DeficientSystems {
    private DeficientSystems() {}

    static Sample emptyRow(Draw draw) {
        return draw.consistentOrNot(withEmptyRow(draw));
    }

    static Sample emptyColumn(Draw draw) {
        return draw.consistentOrNot(withEmptyRow(draw).transpose());
    }

    private static SparseMatrix withEmptyRow(Draw draw) {
        int n = draw.atLeast(2);
        double[][] a = draw.fullRank(n, n + draw.random.nextInt(-1, 2), draw::real);
        Arrays.fill(a[0], 0);
        return draw.shuffled(a);
    }

    /** A square matrix in which one row, or one column, is a combination of others. */
    static Sample singularInteger(Draw draw) {
        int n = draw.atLeast(3);
        double[][] a = draw.scattered(n, n, draw::whole);
        for (int i = 0; i < n; i++) {
            a[i][i] = draw.whole();
            a[i][(i + 1) % n] = draw.whole();
        }
        a[n - 1] = combination(draw, a, n - 1);
        SparseMatrix matrix = draw.shuffled(a);
        return draw.consistentOrNot(draw.random.nextBoolean() ? matrix : matrix.transpose());
    }

    /** A sum of whole multiples of two or three of the first {@code count} rows. */
    static double[] combination(Draw draw, double[][] rows, int count) {
        double[] sum = new double[rows[0].length];
        int terms = Math.min(count, draw.random.nextInt(2, 4));
        for (int row : Arrays.copyOf(draw.permutation(count).toArray(), terms)) {
            double multiple = draw.whole();
            Arrays.setAll(sum, j -> sum[j] + multiple * rows[row][j]);
        }
        return sum;
    }

    /** The Laplacian of a connected graph with no fixed vertex, like the stiffness of a floating body. */
    static Sample semidefinite(Draw draw) {
        int n = draw.atLeast(2);
        double[][] a = draw.hollowSymmetric(n, () -> -Math.abs(draw.whole()));
        for (int i = 1; i < n; i++) {
            a[i][i - 1] = -Math.abs(draw.whole());
            a[i - 1][i] = a[i][i - 1];
        }
        for (int i = 0; i < n; i++) {
            a[i][i] = -Arrays.stream(a[i]).sum();
        }
        return draw.consistentOrNot(draw.relabelled(a));
    }

    /** The product of two thin matrices. It may be tall, square or wide. */
    static Sample lowRank(Draw draw) {
        int n = draw.atLeast(2);
        int rank = draw.random.nextInt(n / 2, n);
        SparseMatrix left = draw.shuffled(draw.fullRank(n + draw.random.nextInt(4), rank, draw::whole));
        SparseMatrix right = draw.shuffled(draw.fullRank(rank, n + draw.random.nextInt(4), draw::whole));
        return draw.arbitrary(left.times(right));
    }

    /** The balance equations of a birth-death chain, one of them twice. No small pivot reveals the rank. */
    static Sample repeatedRow(Draw draw) {
        int n = draw.atLeast(2);
        double birth = draw.random.nextInt(1, 4);
        double death = draw.random.nextInt(1, 10);
        double[][] a = new double[n + 1][n];
        for (int i = 0; i + 1 < n; i++) {
            a[i + 1][i] = birth;
            a[i][i] -= birth;
            a[i][i + 1] = death;
            a[i + 1][i + 1] -= death;
        }
        a[n] = a[draw.random.nextInt(n)];
        return draw.arbitrary(SparseMatrix.ofDense(a));
    }

    /** Kahan's triangle, whose least singular value is far below its least diagonal entry. Half get a zero row. */
    static Sample kahan(Draw draw) {
        int n = draw.size;
        double angle = draw.random.nextDouble(0.9, 1.3);
        double[][] a = new double[n + draw.random.nextInt(2)][n];
        for (int i = 0; i < n; i++) {
            a[i][i] = StrictMath.pow(StrictMath.sin(angle), i);
            Arrays.fill(a[i], i + 1, n, -StrictMath.cos(angle) * a[i][i]);
        }
        return draw.consistentOrNot(SparseMatrix.ofDense(a));
    }
}
