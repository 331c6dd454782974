package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * QR with dependent columns in the midst of the order. Rounding leaves such a column a tiny diagonal, and
 * a row of R whose other entries are not small. The answer needs every one of them.
 */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class GeorgeHeathTest {
    /**
     * The product of two matrices of full rank, so that no oracle has to judge a rank.
     *
     * @param basis the independent columns
     * @param mixing makes each column the next of the basis, or a combination of up to three earlier ones
     * @param independent where the columns of the basis stand in the product
     */
    private record Deficient(SparseMatrix basis, SparseMatrix mixing, int[] independent) {
        static Deficient of(int columns, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] independent = IntStream.range(0, columns)
                    .filter(j -> j == 0 || (j != columns / 2 && random.nextInt(4) > 0))
                    .toArray();
            int rank = independent.length;
            MatrixBuilder mixing = new MatrixBuilder(rank, columns);
            for (int j = 0, known = 0; j < columns; j++) {
                if (known < rank && independent[known] == j) {
                    mixing.add(known++, j, 1);
                } else {
                    for (int terms = random.nextInt(4); terms > 0; terms--) {
                        mixing.add(random.nextInt(known), j, random.nextDouble(0.3, 1));
                    }
                }
            }
            int rows = columns + random.nextInt(1, 10);
            MatrixBuilder basis = new MatrixBuilder(rows, rank);
            TestMatrices.random(rows, rank, random.nextDouble(0.05, 0.5), seed).forEach(basis::add);
            Permutation strongRows = TestGraphs.permutation(rows, seed);
            IntStream.range(0, rank).forEach(k -> basis.add(strongRows.get(k), k, 4));
            return new Deficient(basis.build(), mixing.build(), independent);
        }

        SparseMatrix product() {
            return basis.times(mixing);
        }

        /** The solution that uses the independent columns alone. */
        double[] basicSolution(double[] b) {
            double[] weights = pseudoInverse(basis).times(b);
            double[] x = new double[mixing.columns()];
            IntStream.range(0, weights.length).forEach(k -> x[independent[k]] = weights[k]);
            return x;
        }
    }

    private static SparseMatrix pseudoInverse(SparseMatrix a) {
        DMatrixRMaj inverse = new DMatrixRMaj(a.columns(), a.rows());
        CommonOps_DDRM.pinv(new DMatrixRMaj(TestMatrices.dense(a)), inverse);
        return SparseMatrix.ofDense(inverse.get2DData());
    }

    /** The columns are shuffled, and the ordering puts them back. */
    @Property(seed = "1", tries = 150)
    void aTallSystemIsSolvedByTheColumnsThatDependOnNoEarlierOnes(
            @ForAll OrthogonalMethod form, @ForAll @IntRange(min = 3, max = 20) int columns, @ForAll long seed) {
        Deficient deficient = Deficient.of(columns, seed);
        Permutation shuffle = TestGraphs.permutation(columns, seed);
        SparseMatrix a = deficient
                .product()
                .permute(Permutation.identity(deficient.basis().rows()), shuffle);
        LeastSquaresFactor factor =
                form.qr().withOrdering(graph -> shuffle.inverse()).factorize(a);
        double[] b = TestMatrices.vector(a.rows(), seed);
        assertThat(factor.rank()).isEqualTo(deficient.independent().length);
        assertThat(factor.isNearlySingular()).isTrue();
        assertThat(factor.solve(b)).containsExactly(shuffle.apply(deficient.basicSolution(b)), within(1e-10));
    }

    /** A random b contradicts the dependent equations, so this needs the whole null space of Aᵀ. */
    @Property(seed = "2", tries = 150)
    void aWideSystemGetsThePseudoInversesSolution(
            @ForAll OrthogonalMethod form, @ForAll @IntRange(min = 3, max = 20) int rows, @ForAll long seed) {
        Deficient deficient = Deficient.of(rows, seed);
        SparseMatrix a = deficient.product().transpose();
        LeastSquaresFactor factor =
                form.qr().withOrdering(Orderings.random(seed)).factorize(a);
        double[] b = TestMatrices.vector(rows, seed);
        double[] expected = pseudoInverse(deficient.basis())
                .transposeTimes(pseudoInverse(deficient.mixing()).transposeTimes(b));
        assertThat(factor.rank()).isEqualTo(deficient.independent().length);
        assertThat(factor.solve(b)).containsExactly(expected, within(1e-9));
    }

    @Property(seed = "3", tries = 50)
    void theRankDoesNotDependOnTheColumnsUnits(
            @ForAll OrthogonalMethod form, @ForAll @IntRange(min = 3, max = 20) int columns, @ForAll long seed) {
        Deficient deficient = Deficient.of(columns, seed);
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder units = new MatrixBuilder(columns, columns);
        IntStream.range(0, columns).forEach(j -> units.add(j, j, Math.pow(10, random.nextInt(-30, 30))));
        SparseMatrix a = deficient.product().times(units.build());
        assertThat(form.qr().withOrdering(Orderings.natural()).factorize(a).rank())
                .isEqualTo(deficient.independent().length);
    }

    @Property
    void anEmptyRowAndAnEmptyColumnAreLeftOut(@ForAll OrthogonalMethod form) {
        LeastSquaresFactor factor = form.qr().factorize(TestMatrices.parse("1 0 0; 0 0 0; 1 0 0; 0 0 2"));
        assertThat(factor.rank()).isEqualTo(2);
        assertThat(factor.solve(new double[] {1, 7, 3, 8})).containsExactly(new double[] {2, 0, 4}, within(1e-14));
    }

    /** The columns differ by 10⁻⁴, so the normal equations alone would lose more than eight digits. */
    @Property(seed = "4", tries = 10)
    void theCorrectedNormalEquationsAreAsAccurateAsTheRotations(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[12][];
        Arrays.setAll(rows, i -> random.doubles(4, 1, 1 + 1e-4).toArray());
        SparseMatrix a = SparseMatrix.ofDense(rows);
        double[] x = TestMatrices.vector(4, seed);
        for (LeastSquaresMethod method : LeastSquaresMethod.values()) {
            assertThat(method.factor(a).solve(a.times(x))).containsExactly(x, within(1e-10));
        }
    }

    /** Of 144 columns, a row may have 120 before it is dense. At this size one that is dense is still solved. */
    @Property
    void autoGivesWayToColamdOnlyIfARowIsDense(@ForAll boolean dense) {
        int n = 144;
        MatrixBuilder builder = new MatrixBuilder(n + 1, n);
        TestMatrices.random(n, n, 0.02, 1).forEach(builder::add);
        IntStream.range(0, n).forEach(j -> builder.add(j, j, 4));
        IntStream.range(0, dense ? 121 : 120).forEach(j -> builder.add(n, j, 1));
        SparseMatrix a = builder.build();
        LeastSquaresAnalysis analysis = LeastSquaresMethod.QR.analyze(a, Orderings.auto());
        Permutation ofProduct = Orderings.auto().order(a.transpose().times(a).graph());
        assertThat(analysis.symbolic().permutation())
                .isEqualTo(dense ? Orderings.colamd().orderColumns(a) : ofProduct);
        double[] x = TestMatrices.vector(n, 1);
        LeastSquaresFactor factor = analysis.factor(a);
        assertThat(factor.isNearlySingular()).isFalse();
        assertThat(factor.solve(a.times(x))).containsExactly(x, within(1e-10));
    }
}
