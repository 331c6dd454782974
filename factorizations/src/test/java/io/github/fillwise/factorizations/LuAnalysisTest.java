package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What LU settles before it pivots: the blocks, the kind of ordering, and the scale of the rows. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class LuAnalysisTest {
    private static final int RING = 40;

    private static SparseMatrix withFullDiagonal(int n, double entriesPerRow, long seed) {
        MatrixBuilder builder = new MatrixBuilder(n, n);
        TestMatrices.random(n, n, entriesPerRow / n, seed).forEach(builder::add);
        IntStream.range(0, n).forEach(k -> builder.add(k, k, 1.5));
        return builder.build();
    }

    /** Names each vertex's strong component by its least vertex, from Warshall's transitive closure. */
    private static int[] strongComponents(SparseMatrix a) {
        int n = a.rows();
        boolean[][] reaches = new boolean[n][n];
        a.forEach((i, j, value) -> reaches[i][j] = true);
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    reaches[i][j] |= reaches[i][k] && reaches[k][j];
                }
            }
        }
        return IntStream.range(0, n)
                .map(i -> IntStream.range(0, n)
                        .filter(j -> reaches[i][j] && reaches[j][i])
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    private static SparseMatrix insideComponents(SparseMatrix a, int[] component) {
        MatrixBuilder inside = new MatrixBuilder(a.rows(), a.columns());
        a.forEach((i, j, value) -> {
            if (component[i] == component[j]) {
                inside.add(i, j, value);
            }
        });
        return inside.build();
    }

    @Property(seed = "1")
    void onlyTheStrongComponentsAreFactoredHoweverTheRowsAreShuffled(
            @ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        SparseMatrix unshuffled = withFullDiagonal(n, 1.5, seed);
        int[] component = strongComponents(unshuffled);
        Permutation shuffle = TestGraphs.permutation(n, seed);
        SparseMatrix a = unshuffled.permute(shuffle, Permutation.identity(n));
        SparseMatrix blocks = insideComponents(unshuffled, component).permute(shuffle, Permutation.identity(n));
        LuAnalysis analysis = LuMethod.BLOCK.analyze(a, Orderings.colamd());
        LuFactor factor = analysis.factor(a);
        DenseElimination replay = new DenseElimination(blocks);
        assertThat(replay.leastShareOfPivots(factor)).isPositive();
        assertThat((long) analysis.blocks())
                .isEqualTo(IntStream.of(component).distinct().count());
        assertThat(factor.entries()).isEqualTo(replay.entries() + a.entries() - blocks.entries());
        CholeskyContract.assertClose(
                factor.lowerFactor().times(factor.upperFactor()),
                blocks.permute(factor.rowOrder(), factor.columnOrder()));
    }

    @Property(seed = "2", tries = 50)
    void theOrderingGetsTheGraphOfTheBlocksAndIsObeyedInsideEach(
            @ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        SparseMatrix a = withFullDiagonal(n, 1.5, seed);
        int[] component = strongComponents(a);
        Permutation order = TestGraphs.permutation(n, seed);
        List<Graph> ordered = new ArrayList<>();
        Ordering recording = graph -> {
            ordered.add(graph);
            return order;
        };
        int[] columns =
                LuMethod.BLOCK.analyze(a, recording).factor(a).columnOrder().toArray();
        Graph expected = insideComponents(a, component).graph();
        for (int v = 0; v < n; v++) {
            int block = component[v];
            assertThat(ordered.get(0).neighbors(v)).containsExactlyInAnyOrder(expected.neighbors(v));
            assertThat(IntStream.of(columns).filter(j -> component[j] == block).map(order::positionOf))
                    .isSorted();
        }
    }

    /** The matrix is a cycle, so both of its matchings give the graph of a cycle. Its own graph is denser. */
    @Example
    void theOrderingSeesTheRowsWhereTheMatchingPutsThem() {
        MatrixBuilder builder = new MatrixBuilder(RING, RING);
        IntStream.range(0, RING).forEach(j -> builder.add((j + 5) % RING, j, 2).add((j + 6) % RING, j, 1));
        List<Graph> ordered = new ArrayList<>();
        LuMethod.BLOCK.analyze(builder.build(), graph -> {
            ordered.add(graph);
            return Permutation.identity(RING);
        });
        for (int v = 0; v < RING; v++) {
            assertThat(ordered.get(0).neighbors(v)).containsExactlyInAnyOrder((v + 1) % RING, (v + RING - 1) % RING);
        }
    }

    /**
     * One block, in which each column has two entries below the diagonal, around a ring.
     *
     * @param mirrored how many columns have those entries mirrored
     * @param weak how many have a tiny diagonal
     */
    private static SparseMatrix ring(int mirrored, int weak) {
        MatrixBuilder builder = new MatrixBuilder(RING, RING);
        for (int j = 0; j < RING; j++) {
            builder.add(j, j, j < weak ? 1e-5 : 0.1);
            for (int step = 1; step <= 2; step++) {
                builder.add((j + step) % RING, j, step);
                if (j < mirrored) {
                    builder.add(j, (j + step) % RING, -step);
                }
            }
        }
        return builder.build();
    }

    private static SparseMatrix withRandomUnits(SparseMatrix a, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder units = new MatrixBuilder(a.rows(), a.rows());
        IntStream.range(0, a.rows()).forEach(i -> units.add(i, i, Math.scalb(1.0, random.nextInt(-100, 100))));
        return units.build().times(a);
    }

    @Property
    void aWeakDiagonalGivesWayToLargeEntriesUnlessTheColumnsAreOrdered(@ForAll boolean weak, @ForAll boolean scaled) {
        SparseMatrix ring = ring(RING / 5, weak ? RING / 2 : 0);
        SparseMatrix a = scaled ? withRandomUnits(ring, 1) : ring;

        for (Ordering ordering : List.of(Orderings.auto(), Orderings.amd(), Orderings.colamd())) {
            LuAnalysis analysis = LuMethod.BLOCK.analyze(a, ordering);
            assertThat(analysis.isColumnOrdered()).isEqualTo(ordering instanceof ColumnOrdering);
            assertThat(Arrays.equals(analysis.plan.preferredRows(), analysis.plan.columnOrder()))
                    .isEqualTo(!weak || analysis.isColumnOrdered());
        }
    }

    @Property
    void aColumnOrderingGetsTheMatrixAndAutoMeansColamd(@ForAll boolean adaptive) {
        SparseMatrix a = ring(0, RING).plus(TestMatrices.random(RING, RING, 0.02, 1));
        for (LuMethod method : adaptive
                ? List.of(LuMethod.GILBERT_PEIERLS, LuMethod.DENSE)
                : List.of(LuMethod.BLOCK, LuMethod.GILBERT_PEIERLS, LuMethod.DENSE)) {
            LuAnalysis analysis = method.analyze(a, adaptive ? Orderings.auto() : Orderings.colamd());
            assertThat(analysis.isColumnOrdered()).isTrue();
            assertThat(analysis.blocks()).isEqualTo(1);
            assertThat(analysis.factor(a).columnOrder())
                    .isEqualTo(Orderings.colamd().orderColumns(a));
        }
    }

    @Property(seed = "3", tries = 50)
    void theRowsUnitsChangeNoPivot(@ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        SparseMatrix a = withFullDiagonal(n, 3, seed);
        SparseMatrix scaled = withRandomUnits(a, seed);
        LuAnalysis analysis = LuMethod.BLOCK.analyze(a, Orderings.colamd());
        LuFactor factor = analysis.factor(a);
        Permutation pivots = factor.rowOrder();
        assertThat(analysis.factor(scaled).rowOrder()).isEqualTo(pivots);
        factor.refactor(scaled);
        assertThat(factor.rowOrder()).isEqualTo(pivots);
        double[] x = TestMatrices.vector(n, seed);
        assertThat(factor.solve(scaled.times(x))).containsExactly(x, within(1e-9));
    }

    @Property
    void whatDoesNotFitTheAnalysisIsRefused(@ForAll LuMethod method) {
        SparseMatrix a = TestMatrices.parse("2 1; 1 2");
        SparseMatrix other = TestMatrices.parse("2 0; 1 2");
        LuAnalysis analysis = method.analyze(a, Orderings.natural());
        LuFactor factor = analysis.factor(a);
        assertThatThrownBy(() -> method.factor(TestMatrices.parse("1 2 3; 4 5 6")))
                .hasMessageContaining("square");
        assertThatThrownBy(() -> method.analyze(a, graph -> Permutation.identity(3)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> analysis.factor(other)).hasMessageContaining("pattern");
        assertThatThrownBy(() -> factor.refactor(other)).hasMessageContaining("pattern");
        assertThatThrownBy(() -> factor.solve(new double[3])).isInstanceOf(InvalidInputException.class);
        assertThat(factor.solve(new double[] {3, 3})).containsExactly(new double[] {1, 1}, within(1e-15));
    }
}
