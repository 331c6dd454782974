package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.MatrixBuilder;
import java.util.SplittableRandom;

/** Seeded complex matrices, and the dense elimination that they are checked against. */
final class ComplexSystems {
    private ComplexSystems() {}

    /** Each has the signs with which it mirrors an entry's parts, where zero stands for an unrelated value. */
    enum Shape {
        DEFINITE(1, -1),
        INDEFINITE(1, -1),
        HOLLOW_HERMITIAN(1, -1),
        SYMMETRIC(1, 1),
        IMAGINARY_DIAGONAL(1, 1),
        HOLLOW_SYMMETRIC(1, 1),
        SKEW(-1, -1),
        GENERAL(0, 0);

        private final int realSign;
        private final int imaginarySign;

        Shape(int realSign, int imaginarySign) {
            this.realSign = realSign;
            this.imaginarySign = imaginarySign;
        }

        boolean isHollow() {
            return this == HOLLOW_HERMITIAN || this == HOLLOW_SYMMETRIC || this == SKEW;
        }

        /** A well-conditioned matrix of even order. The pattern depends only on n, the seed and {@link #isHollow}. */
        ComplexMatrix draw(int n, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Entries a = new Entries(n, n);
            for (int j = 0; j < n; j++) {
                for (int i = j + 1; i < n; i++) {
                    boolean partners = j % 2 == 0 && i == j + 1;
                    if (partners || random.nextInt(n) < 3) {
                        double size = (partners && isHollow()) ? 20 : 1;
                        double real = size * random.nextDouble(0.5, 1);
                        double imaginary = size * random.nextDouble(-1, 1);
                        double other = random.nextDouble(-1, 1);
                        a.add(i, j, real, imaginary);
                        a.add(j, i, this == GENERAL ? other : realSign * real, imaginarySign * imaginary);
                    }
                }
                switch (this) {
                    case DEFINITE -> a.add(j, j, 20, 0);
                    case INDEFINITE -> a.add(j, j, j % 3 == 0 ? -20 : 20, 0);
                    case IMAGINARY_DIAGONAL -> a.add(j, j, 0, 20);
                    case SYMMETRIC, GENERAL -> a.add(j, j, 20 * Math.cos(j + 1), 20 * Math.sin(j + 1));
                    case HOLLOW_HERMITIAN, HOLLOW_SYMMETRIC, SKEW -> {}
                }
            }
            return a.build();
        }
    }

    static final class Entries {
        private final MatrixBuilder real;
        private final MatrixBuilder imaginary;

        Entries(int rows, int columns) {
            real = new MatrixBuilder(rows, columns);
            imaginary = new MatrixBuilder(rows, columns);
        }

        /** Starts from the entries of a that fit, each multiplied by a weight. A weight of zero leaves one out. */
        Entries(int rows, int columns, ComplexMatrix a, Weight weight) {
            this(rows, columns);
            a.realPart().forEach((i, j, value) -> {
                if (i < rows && j < columns && weight.at(i, j) != 0) {
                    add(
                            i,
                            j,
                            weight.at(i, j) * value,
                            weight.at(i, j) * a.imaginaryPart().get(i, j));
                }
            });
        }

        Entries add(int i, int j, double realPart, double imaginaryPart) {
            real.add(i, j, realPart);
            imaginary.add(i, j, imaginaryPart);
            return this;
        }

        ComplexMatrix build() {
            return ComplexMatrix.of(real.build(), imaginary.build());
        }
    }

    interface Weight {
        double at(int row, int column);
    }

    static ComplexMatrix weighted(ComplexMatrix a, Weight weight) {
        return new Entries(a.rows(), a.columns(), a, weight).build();
    }

    static ComplexVector vector(int size, long seed) {
        return ComplexVector.ofInterleaved(
                new SplittableRandom(seed).doubles(2L * size, -1, 1).toArray());
    }

    /** The solution of least residual and norm, for a well-conditioned matrix of any shape. */
    static ComplexVector denseSolution(ComplexMatrix a, ComplexVector b) {
        ComplexMatrix adjoint = a.transpose().conjugate();
        if (a.rows() > a.columns()) {
            return eliminate(product(adjoint, a), adjoint.times(b));
        }
        return a.rows() < a.columns() ? adjoint.times(eliminate(product(a, adjoint), b)) : eliminate(a, b);
    }

    static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b) {
        return ComplexMatrix.of(
                a.realPart()
                        .times(b.realPart())
                        .plus(a.conjugate().imaginaryPart().times(b.imaginaryPart())),
                a.realPart().times(b.imaginaryPart()).plus(a.imaginaryPart().times(b.realPart())));
    }

    /** Gauss-Jordan with partial pivoting. */
    private static ComplexVector eliminate(ComplexMatrix a, ComplexVector b) {
        int n = a.rows();
        Scalar[][] rows = new Scalar[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] =
                        new Scalar(a.realPart().get(i, j), a.imaginaryPart().get(i, j));
            }
            rows[i][n] = new Scalar(b.real(i), b.imaginary(i));
        }
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n; i++) {
                if (rows[i][k].square() > rows[k][k].square()) {
                    Scalar[] larger = rows[i];
                    rows[i] = rows[k];
                    rows[k] = larger;
                }
            }
            for (int i = 0; i < n; i++) {
                Scalar multiple = rows[i][k].over(rows[k][k]);
                for (int j = k; i != k && j <= n; j++) {
                    rows[i][j] = rows[i][j].minus(multiple.times(rows[k][j]));
                }
            }
        }
        double[] x = new double[2 * n];
        for (int i = 0; i < n; i++) {
            Scalar entry = rows[i][n].over(rows[i][i]);
            x[2 * i] = entry.re;
            x[(2 * i) + 1] = entry.im;
        }
        return ComplexVector.ofInterleaved(x);
    }

    private record Scalar(double re, double im) {
        double square() {
            return (re * re) + (im * im);
        }

        Scalar minus(Scalar z) {
            return new Scalar(re - z.re, im - z.im);
        }

        Scalar times(Scalar z) {
            return new Scalar((re * z.re) - (im * z.im), (re * z.im) + (im * z.re));
        }

        Scalar over(Scalar z) {
            return times(new Scalar(z.re / z.square(), -z.im / z.square()));
        }
    }
}
