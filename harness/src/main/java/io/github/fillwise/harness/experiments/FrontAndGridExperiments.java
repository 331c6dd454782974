package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.text.Numbers;
import io.github.fillwise.matrices.Generators;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The conclusions of Lorenzo (1994), and Stewart's bounds for grids (2003). */
final class FrontAndGridExperiments {
    private FrontAndGridExperiments() {}

    static void fronts(Lab lab, Findings findings) {
        Plot plot = new Plot(Plot.Axis.log("doubles of working storage"), Plot.Axis.log("seconds to factor"));
        Map<String, List<Plot.Point>> points = new LinkedHashMap<>();
        for (String name : List.of(
                "mazurka:35:d=4",
                "mazurka:40:d=4",
                "mazurka:45:d=4",
                "grid2d:" + lab.either(30, 100),
                "grid3d:" + lab.either(10, 20))) {
            SparseMatrix a = lab.matrix(name, findings).orElseThrow();
            Graph graph = a.graph();
            for (String ordering : List.of("min-fill", "md-rewrite")) {
                findings.measured(name, ordering + " entries", (double)
                        lab.count(graph, ordering).nonzeros());
                findings.measured(
                        name,
                        ordering + " seconds",
                        lab.seconds(() -> lab.ordering(ordering).order(graph)));
            }
            for (String series : List.of("frontal", "multifrontal", "multifrontal, Liu")) {
                String ordering = series.endsWith("Liu") ? "md-rewrite+liu-postorder" : "md-rewrite+postorder";
                String method = series.replaceFirst(",.*", "");
                Plot.Point point = new Plot.Point(
                        lab.measure(a, ordering, method, Column.WORKING_STORAGE.key()),
                        lab.measure(a, ordering, method, Column.FACTOR_S.key()));
                findings.measured(name, series + " storage", point.x());
                findings.measured(name, series + " seconds", point.y());
                points.computeIfAbsent(series, key -> new ArrayList<>()).add(point);
            }
        }
        double fill = findings.meanRatio("min-fill entries", "md-rewrite entries");
        findings.claim(
                "min-fill entries over md-rewrite entries",
                "about 1",
                Numbers.format(fill),
                Verdict.of(fill, 1, 0.1, 0.25),
                "");
        below(findings, "md-rewrite seconds", "min-fill seconds");
        below(findings, "frontal storage", "multifrontal storage");
        below(findings, "multifrontal, Liu storage", "multifrontal storage");
        points.forEach((series, values) -> plot.add(series, Plot.Style.POINTS, values));
        findings.figure("", plot);
    }

    private static void below(Findings findings, String less, String more) {
        double ratio = findings.meanRatio(less, more);
        findings.claim(less + " over " + more, "below 1", Numbers.format(ratio), Verdict.trend(ratio < 1), "");
    }

    static void grid(Lab lab, Findings findings) {
        double entries = 0;
        double multiplications = 0;
        for (int side = 16; side <= lab.either(512, 2048); side *= 2) {
            Graph graph = Generators.grid2d(side).graph();
            int n = graph.size();
            SymbolicFactor dissected = lab.count(graph, "nd");
            findings.measured(n, "natural", (double) lab.count(graph, "natural").nonzeros());
            findings.measured(n, "nd", (double) dissected.nonzeros());
            entries = Math.max(entries, (double) dissected.nonzeros() / (n * Math.log(n) / Math.log(2)));
            multiplications = Math.max(multiplications, (double) dissected.flops() / 2 / Math.pow(n, 1.5));
        }
        findings.compareSlope("natural", "");
        findings.atMost("entries over n log2 n, nd", entries);
        findings.atMost("multiplications over n^1.5, nd", multiplications);
        findings.plot(Plot.Axis.log("unknowns n"), Plot.Axis.log("entries of L"));
    }
}
