package io.github.fillwise.harness.methods.adapters;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.pagerank.PageRank;
import io.github.fillwise.factorizations.pagerank.Ranking;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Accuracy;
import io.github.fillwise.harness.methods.Domain;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** PageRank as a column of a comparison. All its work counts as factoring, and it has no right-hand side. */
public record PageRankAdapter(Function<Ordering, PageRank> method) implements Method {
    private static final double ALPHA = 0.85;

    @Override
    public void accept(LoadedMatrix matrix) {
        Domain.requireSquare(matrix, "PageRank");
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        return () -> {
            Ranking ranking = method.apply(ordering).withAlpha(ALPHA).rank(matrix.stored());
            return new Factored() {
                @Override
                public double[] solve(double[] unused) {
                    return ranking.ranks();
                }

                @Override
                public void describe(Row row) {
                    row.set(Column.CORE_SIZE, ranking.coreSize()).set(Column.ITERATIONS, ranking.iterations());
                }
            };
        };
    }

    /** How far one step of the random surfer moves the ranks, in the 1-norm. */
    @Override
    public Accuracy check(LoadedMatrix matrix, double[] ranks, double[] unused) {
        SparseMatrix links = matrix.stored().dropZeros();
        int[] outDegree = new int[ranks.length];
        links.forEach((from, to, value) -> outDegree[from]++);
        double[] next = new double[ranks.length];
        links.forEach((from, to, value) -> next[to] += ALPHA * ranks[from] / outDegree[from]);
        double jump = (1 - DoubleStream.of(next).sum()) / ranks.length;
        double moved = IntStream.range(0, ranks.length)
                .mapToDouble(page -> Math.abs(next[page] + jump - ranks[page]))
                .sum();
        return Accuracy.ofBackwardError(moved);
    }
}
