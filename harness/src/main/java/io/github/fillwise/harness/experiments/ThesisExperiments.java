package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.pagerank.PageRank;
import io.github.fillwise.factorizations.pagerank.Ranking;
import io.github.fillwise.harness.methods.catalog.PageRankCatalog;
import io.github.fillwise.harness.plots.HeatMaps;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.text.Numbers;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.orderings.Orderings;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The experiments of a Spanish undergraduate thesis on reorderings and PageRank. */
final class ThesisExperiments {
    private static final List<String> MATRICES =
            List.of("HB/west0479", "HB/1138_bus", "Hamm/add20", "MathWorks/Kuu", "Boeing/crystm02");
    private static final String TIES = "ties and starting vertices are chosen differently";
    private static final String CACHE = "larger problems fall out of the cache";

    private ThesisExperiments() {}

    /** The thesis takes A·Aᵀ of west0479, and the others as they are. */
    private static void forEachMatrix(Lab lab, Findings findings, BiConsumer<String, SparseMatrix> action) {
        for (String name : MATRICES) {
            lab.matrix(name, findings)
                    .ifPresent(a -> action.accept(name, name.equals("HB/west0479") ? a.times(a.transpose()) : a));
        }
    }

    static void fill(Lab lab, Findings findings) {
        forEachMatrix(lab, findings, (name, a) -> {
            for (String ordering : List.of("natural", "md-rewrite", "rcm")) {
                String reason = ordering.equals("natural")
                        ? "the thesis seems to count a computed factor, in which some entries cancel"
                        : TIES;
                findings.measuredAndCompared(
                        name, ordering, (double) lab.count(a.graph(), ordering).nonzeros(), 0, 0.15, reason);
            }
        });
        findings.plotAgainstPublished("entries of L");
    }

    /** Two of the five are not positive definite in doubles, so all get dominant values on their patterns. */
    static void solveTimes(Lab lab, Findings findings) {
        forEachMatrix(lab, findings, (name, pattern) -> {
            SparseMatrix a = Generators.dominantValues(pattern.plus(pattern.transpose()));
            if (a.rows() <= lab.either(2500, Integer.MAX_VALUE)) {
                findings.measured(name, "dense", lab.measure(a, "natural", "dense", Results.TOTAL));
            }
            for (String ordering : List.of("natural", "amd", "rcm")) {
                findings.measured(
                        name, "LU " + ordering, lab.measure(a, ordering, "lu-gilbert-peierls", Results.TOTAL));
                findings.measured(name, "Cholesky " + ordering, lab.measure(a, ordering, "column", Results.TOTAL));
            }
        });
        findings.compareRanking(
                "the published times include a fixed cost of about 0.02 s, and use tuned dense kernels");
        findings.plotAgainstPublished("seconds");
    }

    static void tridiagonal(Lab lab, Findings findings) {
        for (int n = 125; n <= lab.either(1_024_000, 8_192_000); n *= 2) {
            SparseMatrix second = Generators.tridiagonal(n).asGeneral();
            SparseMatrix a = second.withValues(IntStream.range(0, (int) second.entries())
                    .mapToDouble(p -> -second.valueAt(p))
                    .toArray());
            if (n <= lab.either(2000, 16_000)) {
                findings.measured(n, "dense", lab.measure(a, "natural", "lu-dense", Results.TOTAL));
            }
            findings.measured(n, "sparse", lab.measure(a, "natural", "lu-gilbert-peierls", Results.TOTAL));
        }
        findings.compareSlope("dense", "at these sizes the passes over n^2 entries still weigh");
        findings.compareSlope("sparse", CACHE);
        findings.plot(Plot.Axis.log("order n"), Plot.Axis.log("seconds"));
    }

    static void heat(Lab lab, Findings findings) {
        Map<String, double[][]> plates = new LinkedHashMap<>();
        new HeatedPlate(100).simulate(Cholesky.supernodal(), Orderings.auto(), (time, plate) -> {
            if (List.of(1, 3, 6, 10).contains(time)) {
                DoubleSummaryStatistics interior =
                        Stream.of(plate).flatMapToDouble(DoubleStream::of).summaryStatistics();
                findings.exact("centre at t = " + time, plate[plate.length / 2][plate.length / 2]);
                findings.exact("maximum at t = " + time, interior.getMax());
                findings.exact("mean at t = " + time, interior.getAverage());
                plates.put("t = " + time, plate);
            }
        });
        for (String ordering : List.of("natural", "amd", "rcm")) {
            findings.compare(
                    "entries of L, N = 40, " + ordering,
                    (double) lab.count(Generators.grid2d(39).graph(), ordering).nonzeros(),
                    0,
                    0.1,
                    TIES);
        }
        for (int intervals : new int[] {10, 20, 40, 50, 80}) {
            HeatedPlate plate = new HeatedPlate(intervals);
            if (intervals <= lab.either(50, 80)) {
                findings.measured(
                        intervals,
                        "dense",
                        lab.seconds(() -> plate.simulate(Cholesky.dense(), Orderings.natural(), (time, field) -> {})));
            }
            findings.measured(
                    intervals,
                    "sparse",
                    lab.seconds(() -> plate.simulate(Cholesky.column(), Orderings.amd(), (time, field) -> {})));
        }
        findings.compareRanking("");
        findings.plot(Plot.Axis.log("intervals on a side, N"), Plot.Axis.log("seconds"));
        findings.figures.put("heat-plate", HeatMaps.of(plates, "temperature", 300, 900));
    }

    static void pageRank(Lab lab, Findings findings) {
        lab.matrix("Pajek/California", findings).ifPresent(links -> {
            Ranking ranking = PageRank.danglingRecursive().rank(links);
            int[] top = ranking.top(10);
            findings.exact("pages", links.rows());
            findings.exact("links", (double) links.entries());
            findings.exact("pages without links", ranking.dangling());
            findings.exact("pages left by peeling", ranking.coreSize());
            findings.exact("rank of the first page", ranking.ranks()[top[0]]);
            IntStream.range(0, 5).forEach(place -> findings.exact("page in place " + (place + 1), top[place] + 1));
            timePageRank(lab, findings, links);
            Plot plot = new Plot(Plot.Axis.linear("alpha"), Plot.Axis.linear("rank, in thousandths"));
            List<Double> alphas =
                    IntStream.rangeClosed(10, 19).mapToObj(k -> k / 20.0).toList();
            List<double[]> ranks = alphas.stream()
                    .map(alpha -> PageRank.danglingRecursive()
                            .withAlpha(alpha)
                            .rank(links)
                            .ranks())
                    .toList();
            for (int page : top) {
                plot.add(
                        "page " + (page + 1),
                        Plot.Style.LINE,
                        IntStream.range(0, alphas.size())
                                .mapToObj(k -> new Plot.Point(alphas.get(k), 1000 * ranks.get(k)[page]))
                                .toList());
            }
            findings.figure("-top-ten", plot);
        });
    }

    private static void timePageRank(Lab lab, Findings findings, SparseMatrix links) {
        for (double alpha : new double[] {0.7, 0.85, 0.9, 0.95}) {
            for (String series : List.of("power", "dangling", "dangling-recursive", "direct amd", "direct rcm")) {
                PageRank method = PageRankCatalog.METHODS
                        .get(series.replaceFirst(" .*", ""))
                        .apply(lab.ordering(series.endsWith("rcm") ? "rcm" : "amd"));
                findings.measured(
                        alpha, series, lab.seconds(() -> method.withAlpha(alpha).rank(links)));
            }
        }
        double gain = findings.meanRatio("power", "dangling-recursive");
        findings.claim(
                "speed of peeling over the power method",
                "4 to 22",
                Numbers.format(gain),
                gain >= 4 && gain <= 22 ? Verdict.MATCHES : Verdict.trend(gain > 1),
                "");
        findings.compareRanking("a sweep of the power method is cheap beside an ordering");
        findings.plot(Plot.Axis.linear("alpha"), Plot.Axis.log("seconds"));
    }
}
