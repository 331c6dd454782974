package io.github.fillwise.factorizations.pagerank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The contract of every PageRank method. */
class PageRankTest {
    @Provide
    Arbitrary<PageRank> methods() {
        return Arbitraries.of(
                PageRank.power(),
                PageRank.dangling(),
                PageRank.danglingRecursive(),
                PageRank.direct(Orderings.random(1)));
    }

    private static double[] denseRanks(SparseMatrix links, double alpha, double[] v) {
        int n = links.rows();
        DMatrixRMaj system = CommonOps_DDRM.identity(n);
        double[] total = new double[n];
        links.forEach((from, to, value) -> total[from] += value);
        links.forEach((from, to, value) -> system.add(to, from, -alpha * value / total[from]));
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        CommonOps_DDRM.solve(system, new DMatrixRMaj(v), x);
        CommonOps_DDRM.scale(1 / CommonOps_DDRM.elementSum(x), x);
        return x.getData();
    }

    @Property(seed = "1", tries = 300)
    void agreesWithADenseSolveAndItsDifferences(
            @ForAll("methods") PageRank method,
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @IntRange(max = 97) int percent,
            @ForAll boolean weighted,
            @ForAll long seed) {
        SparseMatrix signed = TestMatrices.random(n, n, 1.5 / n, seed);
        SparseMatrix links = signed.withValues(IntStream.range(0, (int) signed.entries())
                .mapToDouble(p -> weighted ? Math.abs(signed.valueAt(p)) : 1)
                .toArray());
        double alpha = percent / 100.0;
        double[] v =
                DoubleStream.of(TestMatrices.vector(n, seed)).map(Math::abs).toArray();
        Ranking ranking = (weighted ? method.weighted() : method)
                .withAlpha(alpha)
                .withPersonalization(v)
                .rank(weighted ? links : signed);
        assertThat(ranking.ranks()).containsExactly(denseRanks(links, alpha, v), within(1e-12));
        double[] above = denseRanks(links, alpha + 1e-6, v);
        double[] below = denseRanks(links, alpha - 1e-6, v);
        assertThat(ranking.derivative())
                .containsExactly(
                        IntStream.range(0, n)
                                .mapToDouble(page -> (above[page] - below[page]) / 2e-6)
                                .toArray(),
                        within(1e-6));
    }

    @Example
    void weightsMayBeHugeButNotNegative() {
        PageRank method = PageRank.power().weighted();
        assertThat(method.rank(TestMatrices.parse("0 1.71e308 1.9e307; 1e-320 0 0; 1 0 0"))
                        .ranks())
                .containsExactly(new double[] {0.486486, 0.422162, 0.091351}, within(1e-6));
        assertThatThrownBy(() -> method.rank(TestMatrices.parse("0 -1; 1 0"))).hasMessageContaining("entry (1, 2)");
    }

    @Example
    void twoMillionPagesConvergeAndALargeCoreIsIteratedOn() {
        int n = 2_000_000;
        MatrixBuilder builder = new MatrixBuilder(n, n);
        // A ring in which every second page also links to the first.
        IntStream.range(0, n)
                .forEach(page -> builder.add(page, (page + 1) % n, 1).add(page, page % 2 == 0 ? (page + 1) % n : 0, 1));
        SparseMatrix links = builder.build();
        Ranking byPower = PageRank.power().withAlpha(0.5).rank(links);
        Ranking byCore = PageRank.danglingRecursive().withAlpha(0.5).rank(links);
        assertThat(byCore.iterations()).isPositive();
        assertThat(byPower.ranks()[0]).isGreaterThan(0.1).isCloseTo(byCore.ranks()[0], within(1e-10));
    }
}
