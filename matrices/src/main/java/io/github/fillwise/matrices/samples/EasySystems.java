package io.github.fillwise.matrices.samples;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.Generators;

/** Well-conditioned systems, both ordinary ones and those with a pattern that code tends to forget. */
final class EasySystems {
    private EasySystems() {}

    static Sample grid(Draw draw) {
        return draw.consistent(Generators.grid2d((int) Math.sqrt(draw.size)).asGeneral());
    }

    static Sample definite(Draw draw) {
        return draw.consistent(draw.definite(draw.size, draw::real));
    }

    static Sample dominant(Draw draw) {
        return draw.consistent(draw.fullRank(draw.size, draw.size, draw::real));
    }

    static Sample tall(Draw draw) {
        return draw.arbitrary(draw.shuffled(draw.fullRank(draw.longer(), draw.size, draw::real)));
    }

    static Sample wide(Draw draw) {
        return draw.arbitrary(draw.shuffled(draw.fullRank(draw.size, draw.longer(), draw::real)));
    }

    static Sample oneByOne(Draw draw) {
        return draw.consistent(new double[][] {{draw.random.nextDouble(0.1, 10)}});
    }

    static Sample diagonal(Draw draw) {
        double[][] a = new double[draw.size][draw.size];
        for (int i = 0; i < a.length; i++) {
            a[i][i] = draw.random.nextDouble(0.1, 10);
        }
        return draw.consistent(a);
    }

    static Sample storedZeros(Draw draw) {
        int n = draw.size;
        MatrixBuilder zeros = new MatrixBuilder(n, n);
        SparseMatrix.ofDense(draw.definite(n, draw::real)).forEach(zeros::add);
        SparseMatrix.ofDense(draw.hollowSymmetric(n, draw::real)).forEach((i, j, value) -> zeros.add(i, j, 0));
        return draw.consistent(zeros.build());
    }

    static Sample disconnected(Draw draw) {
        int components = draw.random.nextInt(2, 5);
        double[][] a = draw.hollowSymmetric(draw.size, draw::real);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                a[i][j] = i % components == j % components ? a[i][j] : 0;
            }
        }
        return draw.consistent(draw.relabelled(Draw.dominate(a)));
    }

    /** One row is full, and so is its column in the half of the samples that are symmetric. */
    static Sample denseRow(Draw draw) {
        boolean symmetric = draw.random.nextBoolean();
        double[][] a = draw.hollowSymmetric(draw.size, draw::real);
        for (int j = 1; j < a.length; j++) {
            a[0][j] = draw.real();
            a[j][0] = symmetric ? a[0][j] : a[j][0];
        }
        return draw.consistent(draw.relabelled(Draw.dominate(a)));
    }

    static Sample permutation(Draw draw) {
        return draw.consistent(draw.shuffled(Draw.dominate(new double[draw.size][draw.size])));
    }
}
