package io.github.fillwise.matrices.samples;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.Generators;

/** Systems that are symmetric, or look so, and yet have no Cholesky factor as they stand. */
final class IndefiniteSystems {
    private IndefiniteSystems() {}

    static Sample saddlePoint(Draw draw) {
        return draw.consistent(saddlePoint(draw, 0));
    }

    static Sample redundantSaddlePoint(Draw draw) {
        return draw.consistentOrNot(saddlePoint(draw, draw.random.nextInt(1, 3)));
    }

    /** [H Bᵀ; B 0] with a definite H. Each redundant row of B gives one zero eigenvalue. */
    static SparseMatrix saddlePoint(Draw draw, int redundant) {
        int independent = Math.max(1, draw.size / 3);
        int unknowns = Math.max(2, draw.size - independent);
        int n = unknowns + independent + redundant;
        double[][] constraints = draw.fullRank(independent, unknowns, draw::whole);
        double[][] hessian = draw.definite(unknowns, draw::whole);
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            double[] row = i < unknowns
                    ? hessian[i]
                    : i < n - redundant
                            ? constraints[i - unknowns]
                            : DeficientSystems.combination(draw, constraints, independent);
            for (int j = 0; j < unknowns; j++) {
                a[i][j] = row[j];
                a[j][i] = row[j];
            }
        }
        return draw.random.nextBoolean() ? SparseMatrix.ofDense(a) : draw.relabelled(a);
    }

    /** No diagonal entry can be the first pivot. A strong entry in each row keeps it well-conditioned. */
    static Sample zeroDiagonal(Draw draw) {
        int n = draw.atLeast(2) / 2 * 2;
        double[][] a = draw.hollowSymmetric(n, draw::real);
        for (int i = 0; i < n; i += 2) {
            a[i][i + 1] = draw.sign() * draw.random.nextDouble(2, 4);
            a[i + 1][i] = a[i][i + 1];
        }
        return draw.consistent(draw.relabelled(a));
    }

    static Sample negativeDefinite(Draw draw) {
        MatrixBuilder negated = new MatrixBuilder(draw.size, draw.size);
        SparseMatrix.ofDense(draw.definite(draw.size, draw::real)).forEach((i, j, value) -> negated.add(i, j, -value));
        return draw.consistent(negated.build());
    }

    /** A grid's Laplacian less a shift inside its spectrum. A whole shift may hit an eigenvalue exactly. */
    static Sample shiftedLaplacian(Draw draw) {
        SparseMatrix grid = Generators.grid2d((int) Math.sqrt(draw.atLeast(4))).asGeneral();
        double shift = draw.random.nextInt(4) == 0 ? draw.random.nextInt(2, 7) : draw.random.nextDouble(1, 7);
        MatrixBuilder shifted = new MatrixBuilder(grid.rows(), grid.columns());
        grid.forEach((i, j, value) -> shifted.add(i, j, i == j ? value - shift : value));
        return draw.consistent(shifted.build());
    }

    /** A definite matrix whose mirrored entries differ in the last bit, as those of an assembled BᵀDB do. */
    static Sample nearlySymmetric(Draw draw) {
        int n = draw.atLeast(2);
        double[][] a = draw.hollowSymmetric(n, draw::real);
        a[1][0] = draw.real();
        a[0][1] = Math.nextUp(a[1][0]);
        for (int i = 2; i < n; i++) {
            for (int j = 0; j < i; j++) {
                a[j][i] += a[j][i] == 0 ? 0 : draw.random.nextInt(-1, 2) * Math.ulp(a[j][i]);
            }
        }
        return draw.consistent(Draw.dominate(a));
    }
}
