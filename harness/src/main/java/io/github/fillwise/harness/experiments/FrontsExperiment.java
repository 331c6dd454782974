package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.harness.results.Column;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The conclusions of A. Lorenzo Valdés, "Análisis de los métodos frontal y multifrontal", 1994. */
final class FrontsExperiment {
    private static final Variant FRONTAL = new Variant("frontal", "md-rewrite+postorder", "frontal");
    private static final Variant MULTIFRONTAL = new Variant("multifrontal", "md-rewrite+postorder", "multifrontal");
    private static final Variant LIU = new Variant("multifrontal, Liu", "md-rewrite+liu-postorder", "multifrontal");
    private static final List<Variant> VARIANTS = List.of(FRONTAL, MULTIFRONTAL, LIU);

    private record Variant(String name, String ordering, String method) {
        String storage() {
            return name + " storage";
        }

        String seconds() {
            return name + " seconds";
        }
    }

    private FrontsExperiment() {}

    static void run(Lab lab, Findings findings) {
        findings.ran("Lorenzo's conclusions are in words, and rest on three matrices of orders 35, 40 and 45 that"
                + " are not published. Other matrices are substituted: random ones of those orders, a square grid"
                + " and a cubic grid, named as the command line generates them.");
        findings.ran("Minimum fill (min-fill) is compared with minimum degree (md-rewrite); their ratio of entries"
                + " is a geometric mean. The frontal and multifrontal methods factor after md-rewrite and a"
                + " postorder, which for Liu is the one of least storage."
                + " Working storage is the peak beyond L itself.");
        Sheet entries = findings.sheet("Entries of L.", "Matrix", Unit.ENTRIES);
        Sheet ordering = findings.sheet("Time to order.", "Matrix", Unit.MILLISECONDS);
        Sheet storage = findings.sheet("Peak working storage.", "Matrix", Unit.DOUBLES);
        Sheet factoring = findings.sheet("Time to factor.", "Matrix", Unit.MILLISECONDS);
        for (String name : List.of(
                "mazurka:35:d=4",
                "mazurka:40:d=4",
                "mazurka:45:d=4",
                "grid2d:" + lab.either(30, 100),
                "grid3d:" + lab.either(10, 20))) {
            SparseMatrix a = lab.matrix(name, findings).orElseThrow();
            Graph graph = a.graph();
            for (String greedy : List.of("min-fill", "md-rewrite")) {
                entries.put(name, greedy + " entries", (double) lab.entries(graph, greedy));
                ordering.put(
                        name,
                        greedy + " seconds",
                        lab.seconds(() -> lab.ordering(greedy).order(graph)));
            }
            for (Variant variant : VARIANTS) {
                ToDoubleFunction<String> measures = lab.measure(a, variant.ordering(), variant.method());
                storage.put(name, variant.storage(), measures.applyAsDouble(Column.WORKING_STORAGE.key()));
                factoring.put(name, variant.seconds(), measures.applyAsDouble(Column.FACTOR_S.key()));
            }
        }
        findings.check(
                "min-fill entries over md-rewrite entries",
                Rule.ESTIMATE,
                Comparisons.meanRatio(entries, "min-fill entries", "md-rewrite entries"));
        findings.add(Comparisons.noMore(
                "md-rewrite is faster than min-fill", ordering, "md-rewrite seconds", "min-fill seconds"));
        findings.add(Comparisons.noMore(
                "frontal needs less storage than multifrontal", storage, FRONTAL.storage(), MULTIFRONTAL.storage()));
        findings.add(Comparisons.noMore(
                "Liu's postorder needs no more storage", storage, LIU.storage(), MULTIFRONTAL.storage()));
        findings.add(
                Comparisons.noMore("multifrontal is faster than frontal", factoring, LIU.seconds(), FRONTAL.seconds()));
        findings.figure(
                "",
                "Each multifrontal run relative to the frontal run on its matrix. Right of 1 it needs more"
                        + " storage, and below the line it is faster.",
                tradeOff(storage, factoring));
    }

    private static Plot tradeOff(Sheet storage, Sheet factoring) {
        Plot plot = new Plot(
                Plot.Axis.linear("working storage / frontal's"), Plot.Axis.linear("time to factor / frontal's"));
        double widest = 1;
        for (Variant variant : List.of(MULTIFRONTAL, LIU)) {
            List<Plot.Point> points = storage.problems().stream()
                    .map(matrix -> new Plot.Point(
                            storage.ours(matrix, variant.storage()) / storage.ours(matrix, FRONTAL.storage()),
                            factoring.ours(matrix, variant.seconds()) / factoring.ours(matrix, FRONTAL.seconds()),
                            matrix))
                    .toList();
            plot.add(variant.name(), Plot.Style.POINTS, points);
            widest = points.stream().mapToDouble(Plot.Point::x).reduce(widest, Math::max);
        }
        return Charts.guide(plot, "as fast as frontal", DoubleStream.of(1, widest), x -> 1);
    }
}
