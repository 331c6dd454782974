package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.FillwiseException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.cholesky.EditableColumns;
import io.github.fillwise.factorizations.cholesky.GuardedFactor;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SparseRightHandSideTest {
    static Stream<DirectMethod> methods() {
        return CallersArraysTest.methods();
    }

    @Provide
    Arbitrary<DirectMethod> anyMethod() {
        return Arbitraries.of(methods().toList());
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return Arbitraries.oneOf(
                TestGraphs.any(90).filter(graph -> graph.size() > 0),
                Arbitraries.integers().between(2, 6).map(side -> TestGraphs.grid(side, 5, 5)));
    }

    private static SparseVector sparse(int length, SplittableRandom random) {
        int count = random.nextInt(4);
        return SparseVector.of(
                length,
                random.ints(count, 0, length).toArray(),
                random.doubles(count, -1, 1).toArray());
    }

    /** Several solves in a row, since each inherits the workspace of the one before. */
    private static void assertAgreesWithDense(Factor factor, SymmetricMatrix a, long seed, double tolerance) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 3; round++) {
            SparseVector b = sparse(a.size(), random);
            int[] wanted = random.ints(random.nextInt(5), 0, a.size()).toArray();
            double[] x = SquareContract.denseSolve(a, b.toArray());
            Offset<Double> close = within(tolerance * Vectors.maxNorm(x));
            assertThat(factor.solveEntries(b, wanted))
                    .containsExactly(IntStream.of(wanted).mapToDouble(i -> x[i]).toArray(), close);
            assertThat(factor.solve(b)).containsExactly(x, close);
        }
    }

    @Property(seed = "1", tries = 150)
    void everyFamilyAgreesWithADenseSolve(
            @ForAll("anyMethod") DirectMethod method, @ForAll("graphs") Graph graph, @ForAll long seed) {
        SymmetricMatrix a = TestMatrices.definite(graph, seed);
        assertAgreesWithDense(method.factorize(a), a, seed, 1e-12);
    }

    @Property(seed = "2", tries = 150)
    void delayedAndPairedPivotsAgreeWithADenseSolve(
            @ForAll LdltTest.Kind kind, @ForAll("graphs") Graph graph, @ForAll long seed) {
        SymmetricMatrix a = kind.on(graph, seed);
        LdltFactor factor = Ldlt.standard()
                .analyzeAs(PlannedPattern.of(a, Orderings.auto()))
                .factor(a);
        if (factor.conditionEstimate() < 1e6) {
            assertAgreesWithDense(factor, a, seed, 1e-8);
        }
    }

    @Property(seed = "3", tries = 40)
    void theSolveWithLFollowsUpdates(@ForAll("graphs") Graph graph, @ForAll long seed) {
        SymmetricMatrix a = TestMatrices.definite(graph, seed);
        CholeskyFactor factor = Cholesky.standard().factorize(a);
        SparseVector y = sparse(a.size(), new SplittableRandom(seed));
        for (int round = 0; round < 2; round++) {
            assertThat(factor.solveLower(y).toArray())
                    .containsExactly(SquareContract.denseSolve(factor.lowerFactor(), y.toArray()), within(1e-13));
            factor.update(SparseVector.of(a.size(), new int[] {0}, new double[] {3}));
        }
    }

    @Test
    void aRegularizedFactorStillGivesEntriesOfTheTrueSolution() {
        SparseMatrix saddle = TestMatrices.parse("2 1; 1 0");
        Factor factor = Ldlt.standard().withoutPivoting(new int[] {1, -1}, 1e-6).factorize(saddle);
        assertThat(factor.solveEntries(SparseVector.of(2, new int[] {1}, new double[] {1}), 1, 0))
                .containsExactly(new double[] {-2, 1}, within(1e-14));
    }

    /** Everything but the two paths is spoilt, so a solve that read more would show it. */
    @Test
    void onlyTheReachIsRead() {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.grid(40, 40, 1), 1);
        PlannedPattern analysis = PlannedPattern.of(a, Orderings.nestedDissection());
        for (CholeskyMethod method : List.of(Cholesky.standard(), Cholesky.column())) {
            TriangularFactor l = method.scheme.emptyFactor(analysis);
            GuardedFactor factor = new GuardedFactor(l, analysis.order()).factor(a);
            SparseVector b = SparseVector.of(a.size(), new int[] {0}, new double[] {1});
            double expected = factor.solve(b.toArray())[41];

            TreeSolves tree = l.tree();
            BitSet reach = new BitSet();
            for (int index : new int[] {0, 41}) {
                for (int node = tree.nodeOf(l.permutation().positionOf(index));
                        node >= 0;
                        node = tree.parents().applyAsInt(node)) {
                    reach.set(tree.firstColumn(node), tree.firstColumn(node + 1));
                }
            }
            assertThat(reach.cardinality()).isLessThan(a.size() / 5);
            double[] spoilt = new double[a.size()];
            Arrays.fill(spoilt, Double.NaN);
            IntStream.range(0, a.size())
                    .filter(column -> !reach.get(column))
                    .forEach(column -> ((EditableColumns) l).writeColumn(column, spoilt, 0));
            assertThat(factor.solveEntries(b, new int[] {41})[0]).isCloseTo(expected, withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void badInputIsNamedAndSpoilsNoLaterSolve(DirectMethod method) {
        Factor factor = method.factorize(TestMatrices.parse("4e-20 2e-20; 2e-20 3e-20"));
        SparseVector b = SparseVector.of(2, new int[] {1}, new double[] {8e-20});
        assertThatThrownBy(() -> factor.solveEntries(b, 2)).hasMessageContaining("no entry 3");
        assertThatThrownBy(() -> factor.solveEntries(SparseVector.of(3, new int[0], new double[0]), 0))
                .hasMessageContaining("the right-hand side has 3 entries");
        assertThatThrownBy(() -> factor.solveEntries(SparseVector.of(2, new int[] {0}, new double[] {1e300}), 0))
                .isInstanceOf(FillwiseException.class);
        assertThat(factor.solveEntries(b, 1, 0)).containsExactly(new double[] {4, -2}, within(1e-14));
    }

    @Test
    void aVectorSortsAndSumsItsEntries() {
        SparseVector huge = SparseVector.of(2_000_000_000, new int[] {7, 2, 7}, new double[] {1, 5, 2});
        assertThat(List.of(huge.indexAt(0), huge.indexAt(1))).containsExactly(2, 7);
        assertThat(huge.dot(huge)).isEqualTo(34);
        assertThatThrownBy(() -> SparseVector.of(3, new int[] {3}, new double[] {1}))
                .hasMessageContaining("no entry 4");
        assertThatThrownBy(() -> SparseVector.of(3, new int[] {1}, new double[] {Double.NaN}))
                .hasMessage("entry 2 of the vector is NaN");
        assertThatThrownBy(() -> SparseVector.of(3, new int[2], new double[1])).hasMessageContaining("2 indices");
    }
}
