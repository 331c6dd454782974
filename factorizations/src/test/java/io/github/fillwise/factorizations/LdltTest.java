package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.ldlt.LdltParts;
import io.github.fillwise.factorizations.ldlt.Pivoting;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.TestFronts;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of LDLᵀ, judged by dense eigenvalues and by multiplying the factors out. */
class LdltTest {
    /** Symmetric matrices that make a factorization pivot. */
    enum Kind {
        ZERO_DIAGONAL,
        RANDOM_DIAGONAL,
        SADDLE_POINT,
        NEGATIVE_DEFINITE;

        SymmetricMatrix on(Graph graph, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            MatrixBuilder lower = new MatrixBuilder(graph.size(), graph.size());
            TestMatrices.definite(graph, seed)
                    .lowerTriangle()
                    .forEach((i, j, value) -> lower.add(
                            i,
                            j,
                            switch (this) {
                                case ZERO_DIAGONAL -> i == j ? 0 : value;
                                case RANDOM_DIAGONAL -> i == j ? Math.pow(random.nextDouble(-1, 1), 3) : value;
                                case SADDLE_POINT -> i % 3 == 0 && j % 3 == 0 ? 0 : value;
                                case NEGATIVE_DEFINITE -> -value;
                            }));
            return SymmetricMatrix.ofLowerTriangle(lower.build());
        }
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(60).filter(graph -> graph.size() > 0);
    }

    @Provide
    Arbitrary<SquareContract> systems() {
        return SquareContract.systems(SparseMatrix::isSymmetric);
    }

    /** An order that ignores the values, so that the pivots have to be found while factoring. */
    private static LdltFactor unprepared(Ldlt method, SymmetricMatrix a, Ordering ordering) {
        return method.analyzeAs(PlannedPattern.of(a, ordering)).factor(a);
    }

    private static double[] eigenvalues(SymmetricMatrix a) {
        EigenDecomposition_F64<DMatrixRMaj> dense = DecompositionFactory_DDRM.eig(a.size(), false, true);
        assertThat(dense.decompose(SquareContract.dense(a))).isTrue();
        return IntStream.range(0, a.size())
                .mapToDouble(k -> dense.getEigenvalue(k).real)
                .toArray();
    }

    /** Eigenvalues that are neither clearly zero nor clearly not leave the inertia open. */
    private static void assertInertia(LdltFactor factor, SymmetricMatrix a) {
        double[] values = eigenvalues(a);
        double norm = Vectors.maxNorm(values);
        int positive = (int)
                DoubleStream.of(values).filter(value -> value > 1e-9 * norm).count();
        int negative = (int)
                DoubleStream.of(values).filter(value -> value < -1e-9 * norm).count();
        int zero = (int) DoubleStream.of(values)
                .filter(value -> Math.abs(value) <= 2e-15 * norm)
                .count();
        if (positive + negative + zero == a.size()) {
            assertThat(factor.inertia()).isEqualTo(new Inertia(positive, negative, zero));
            assertThat(factor.isNearlySingular()).isEqualTo(zero > 0);
        }
        if (positive + negative == a.size()) {
            assertThat(factor.logAbsDeterminant())
                    .isCloseTo(
                            DoubleStream.of(values)
                                    .map(value -> Math.log(Math.abs(value)))
                                    .sum(),
                            within(1e-5));
            assertThat(factor.determinantSign()).isEqualTo(negative % 2 == 0 ? 1 : -1);
        }
    }

    private static void assertIsFactorOf(LdltParts parts, SymmetricMatrix a, double tolerance) {
        SparseMatrix l = parts.lowerFactor();
        double[] x = TestMatrices.vector(a.size(), 1);
        assertThat(l.times(parts.blockDiagonal().times(l.transposeTimes(x))))
                .containsExactly(a.permute(parts.order()).times(x), within(tolerance));
    }

    private static void assertSolves(Factor factor, Matrix a) {
        double[] b = a.times(TestMatrices.vector(a.rows(), 2));
        assertThat(a.backwardError(factor.solve(b), b)).isLessThan(1e-14);
    }

    @Property(seed = "1", tries = 400)
    void agreesWithDenseEigenvalues(@ForAll("graphs") Graph graph, @ForAll Kind kind, @ForAll long seed) {
        SymmetricMatrix a = kind.on(graph, seed);
        SymmetricMatrix other = kind.on(graph, seed + 1);

        for (LdltFactor factor : List.of(
                Ldlt.standard().factorize(a),
                Ldlt.standard().withOrdering(Orderings.random(seed)).factorize(a),
                unprepared(Ldlt.standard(), a, Orderings.amd()))) {
            assertIsFactorOf(factor.first(), a, 1e-9);
            assertInertia(factor, a);
            assertSolves(factor, a);
            factor.refactor(other);
            assertSolves(factor, other);
        }
    }

    @Property(seed = "2", tries = 300)
    void everyFamilyOfSamplesGetsARightAnswerOrNone(@ForAll("systems") SquareContract system) {
        system.holdsFor(Ldlt.standard());
        system.holdsFor(Ldlt.standard().withOrdering(Orderings.natural()));
    }

    @Property(seed = "3", tries = 60)
    void noMultiplierExceedsTheThreshold(
            @ForAll("graphs") Graph graph, @ForAll Kind kind, @ForAll boolean strict, @ForAll long seed) {
        double threshold = strict ? 0.4 : 0.05;
        LdltFactor factor =
                unprepared(Ldlt.standard().withPivotThreshold(threshold), kind.on(graph, seed), Orderings.amd());

        factor.first()
                .l()
                .forEachBelowDiagonal(
                        (i, j, value) -> assertThat(Math.abs(value)).isLessThan(1.001 / threshold));
    }

    static Stream<Arguments> largeFronts() {
        return Stream.of(Kind.values())
                .flatMap(kind -> Stream.of(
                                TestGraphs.clique(451), TestGraphs.random(900, 14, 1), TestGraphs.grid(14, 14, 14))
                        .map(graph -> Arguments.of(kind, graph)));
    }

    @ParameterizedTest
    @MethodSource("largeFronts")
    void largeFrontsGiveTheSameRightBitsOnEveryKernelAndNumberOfThreads(Kind kind, Graph graph) {
        Cholesky.warmUp();
        SymmetricMatrix a = kind.on(graph, 1);
        Pivoting strict = Pivoting.withThreshold(0.2);
        double[] b = TestMatrices.vector(a.size(), 1);
        LdltFactor scalar = unprepared(
                new Ldlt(CommonOptions.defaults().withThreads(1), strict, Kernels::scalar), a, Orderings.amd());

        assertIsFactorOf(scalar.first(), a, 1e-9);
        assertSolves(scalar, a);
        if (a.size() < 1000) {
            assertInertia(scalar, a);
        }
        if (kind == Kind.ZERO_DIAGONAL) {
            assertThat(TestFronts.pairs(scalar.first())).isPositive();
            assertThat(scalar.first().expense().delays() > 0).isEqualTo(graph.size() > 451);
        }
        for (int threads : new int[] {1, 2, 5}) {
            LdltFactor factor = unprepared(
                    new Ldlt(CommonOptions.defaults().withThreads(threads), strict, Kernels::current),
                    a,
                    Orderings.amd());
            assertThat(factor.solveUnrefined(b)).isEqualTo(scalar.solveUnrefined(b));
        }
    }

    @Test
    void manyRightHandSidesAreEachSolvedDespiteDelays() {
        SymmetricMatrix a = Kind.ZERO_DIAGONAL.on(TestGraphs.grid(8, 8, 8), 1);
        LdltFactor factor = unprepared(Ldlt.standard(), a, Orderings.amd());
        double[][] b = IntStream.range(0, 19)
                .mapToObj(k -> TestMatrices.vector(a.size(), k))
                .toArray(double[][]::new);
        double[][] unrefined = factor.first().solveAll(b);
        double[][] x = factor.solve(b);

        for (int k = 0; k < b.length; k++) {
            assertThat(a.backwardError(unrefined[k], b[k])).isLessThan(1e-11);
            assertThat(a.backwardError(x[k], b[k])).isLessThan(1e-15);
        }
    }

    @Test
    void theMatchingSparesASaddlePointMostOfItsDelays() {
        SymmetricMatrix a = Kind.ZERO_DIAGONAL.on(TestGraphs.grid(40, 40, 1), 1);
        Statistics blind = unprepared(Ldlt.standard(), a, Orderings.auto()).statistics();

        assertThat(blind.get(Statistic.PEAK_BYTES).orElseThrow())
                .isGreaterThan(blind.get(Statistic.PREDICTED_BYTES).orElseThrow());
        for (Ordering ordering : List.of(Orderings.auto(), Orderings.amd())) {
            assertThat(Ldlt.standard()
                            .withOrdering(ordering)
                            .factorize(a)
                            .first()
                            .expense()
                            .delays())
                    .isLessThan(blind.get(Statistic.DELAYED_PIVOTS).orElseThrow() / 10);
        }
    }

    @Test
    void aRedundantConstraintIsAZeroEigenvalueAndAContradictionIsAnError() {
        SparseMatrix a =
                TestMatrices.parse("2 0 0 1 0 1; 0 3 0 1 1 2; 0 0 5 0 1 1; 1 1 0 0 0 0; 0 1 1 0 0 0; 1 2 1 0 0 0");
        LdltFactor factor = Ldlt.standard().factorize(a);

        assertThat(factor.inertia()).isEqualTo(new Inertia(3, 2, 1));
        assertThat(factor.warning()).isPresent();
        assertSolves(factor, a);
        assertThatThrownBy(() -> Ldlt.standard()
                        .factorize(TestMatrices.parse("1 1; 1 1"))
                        .solve(new double[] {1, 2}))
                .isInstanceOf(SingularMatrixException.class)
                .hasMessageContaining("no solution");
    }

    /** [I Cᵀ; C 0] of order 18, whose last two constraints are rounded combinations of the other four. */
    private static SymmetricMatrix redundantSaddlePoint(SplittableRandom random, double[] units) {
        MatrixBuilder lower = new MatrixBuilder(18, 18);
        double[][] mixes = {random.doubles(4).toArray(), random.doubles(4).toArray()};
        for (int j = 0; j < 12; j++) {
            lower.add(j, j, units[j] * units[j]);
            double[] column = random.doubles(4, -1, 1).toArray();
            for (int i = 0; i < 6; i++) {
                double entry = i < 4 ? column[i] : Vectors.dot(mixes[i - 4], column);
                lower.add(12 + i, j, entry * units[12 + i] * units[j]);
            }
        }
        return SymmetricMatrix.ofLowerTriangle(lower.build());
    }

    @Property(seed = "5", tries = 40)
    void aSingularSystemIsSolvedAndFactoredHoweverItWasRegularized(@ForAll long seed, @ForAll boolean slight) {
        SymmetricMatrix a = redundantSaddlePoint(new SplittableRandom(seed), Vectors.ones(18));
        int[] signs = IntStream.range(0, 18).map(i -> i < 12 ? 1 : -1).toArray();
        LdltFactor factor = Ldlt.standard()
                .withOrdering(Orderings.random(seed))
                .withoutPivoting(signs, slight ? 1e-14 : 1e-8)
                .factorize(a);
        double[] x = TestMatrices.vector(18, 1);
        double[] b = a.times(x);
        SparseMatrix l = factor.lowerFactor();

        assertThat(a.times(factor.solve(b))).containsExactly(b, within(1e-7));
        assertThat(l.times(factor.blockDiagonal().times(l.transposeTimes(x))))
                .containsExactly(a.permute(factor.rowOrder()).times(x), within(1e-11));
    }

    @Property(seed = "6", tries = 40)
    void theRankDoesNotDependOnTheUnits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] units =
                random.ints(18, -100, 100).mapToDouble(e -> Math.scalb(1.0, e)).toArray();

        assertThat(unprepared(Ldlt.standard(), redundantSaddlePoint(random, units), Orderings.amd())
                        .inertia())
                .isEqualTo(new Inertia(12, 4, 2));
    }

    @Property(seed = "7", tries = 40)
    void aSmallEigenvalueDoesNotHideAZeroOne(@ForAll long seed) {
        SymmetricMatrix a = MatrixForms.symmetric(
                TestMatrices.parse("1 1 0 0 0; 1 1.00000000001 0 0 0; 0 0 1 1 0; 0 0 1 1 0; 0 0 0 0 -1"));
        LdltFactor factor =
                Ldlt.standard().factorize(a.permute(Orderings.random(seed).order(a.graph())));

        assertThat(factor.warning()).isPresent();
        assertThat(factor.inertia()).isEqualTo(new Inertia(3, 1, 1));
    }

    @Property(seed = "4", tries = 40)
    void withoutPivotingTheOrderIsFixedAndTheSystemRegularized(@ForAll("graphs") Graph graph, @ForAll long seed) {
        int[] signs =
                IntStream.range(0, graph.size()).map(i -> i % 3 == 0 ? -1 : 1).toArray();
        SymmetricMatrix a = Kind.SADDLE_POINT.on(graph, seed);
        MatrixBuilder regularized = new MatrixBuilder(a.size(), a.size());
        a.lowerTriangle().forEach((i, j, value) -> regularized.add(i, j, i == j ? value + 1e-3 * signs[i] : value));
        LdltFactor factor = Ldlt.standard().withoutPivoting(signs, 1e-3).factorize(a);
        Permutation order = factor.first().order();

        assertIsFactorOf(factor.first(), SymmetricMatrix.ofLowerTriangle(regularized.build()), 1e-10);
        assertSolves(factor, a);
        assertInertia(factor, a);
        factor.refactor(Kind.SADDLE_POINT.on(graph, seed + 1));
        assertThat(factor.first().order()).isEqualTo(order);
        assertThat(TestFronts.pairs(factor.first()) + factor.first().expense().delays())
                .isZero();
    }

    @Test
    void withoutPivotingAPivotOfTheWrongSignIsReplaced() {
        Ldlt method = Ldlt.standard().withoutPivoting(new int[] {1, -1}, 0.5);

        assertThat(method.factorize(TestMatrices.parse("-3 0; 0 -1.5")).solveUnrefined(new double[] {1, 1}))
                .containsExactly(2, -0.5);
        assertThatThrownBy(() -> method.analyze(TestMatrices.parse("1"))).hasMessageContaining("2 signs");
        assertThatThrownBy(() -> method.withoutPivoting(new int[] {0}, 1)).hasMessageContaining("row 1");
    }
}
