package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.plots.HeatMaps;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The reordering thesis's section 2.3.1: its table 5 and its figures 6 to 9. */
final class HeatExperiment {
    private HeatExperiment() {}

    static void run(Lab lab, Findings findings) {
        findings.ran("The heat equation with diffusivity 0.004 is solved on the unit square by the five-point stencil"
                + " and implicit Euler, with N intervals on a side. The edge is held at 300, a central disc starts at"
                + " 700, and a source visits the four quarters in turn.");
        temperatures(findings);
        fill(lab, findings);
        findings.ran("The times are those of reaching t = 1, in 10 steps of 0.1 and in 100 steps of 0.01, as in"
                + " table 5. The thesis does not say whether it kept its factor, but ten times the steps cost it"
                + " at least six times as much, so dense and sparse (amd, column) factor anew at each"
                + " step. A third series keeps one sparse factor for all steps. The thesis used Matlab.");
        times(lab, findings, 10, "", lab.either(40, 80));
        times(lab, findings, 100, ", 100 steps", lab.either(20, 50));
    }

    static void temperatures(Findings findings) {
        findings.ran("The temperatures are for N = 100 and steps of 0.1, as in the thesis's figure 6.");
        HeatedPlate plate = new HeatedPlate(100, 10);
        CholeskyFactor factor = factor(plate.system(), Cholesky.supernodal(), Orderings.auto());
        List<double[][]> history = plate.simulate(10, factor::solve);
        Map<String, double[][]> shown = new LinkedHashMap<>();
        for (int time : new int[] {1, 3, 6, 10}) {
            double[][] field = history.get(time - 1);
            DoubleSummaryStatistics interior =
                    Stream.of(field).flatMapToDouble(DoubleStream::of).summaryStatistics();
            findings.check("centre at t = " + time, Rule.EXACT, field[field.length / 2][field.length / 2]);
            findings.check("maximum at t = " + time, Rule.EXACT, interior.getMax());
            findings.check("mean at t = " + time, Rule.EXACT, interior.getAverage());
            shown.put("t = " + time, field);
        }
        findings.figure(
                "-plate",
                "The plate at the four times that the thesis draws.",
                HeatMaps.of(shown, "temperature", 300, 900));
    }

    private static void fill(Lab lab, Findings findings) {
        Graph graph = new HeatedPlate(40, 10).system().graph();
        for (String ordering : List.of("natural", "amd", "rcm")) {
            Claim claim = findings.claim(
                    "entries of L, N = 40, " + ordering, Rule.FILL, (double) lab.entries(graph, ordering));
            findings.add(lab.withTies(claim, graph, ordering));
        }
        long natural = lab.entries(graph, "natural");
        findings.check(
                "entries saved by amd over entries saved by rcm",
                Rule.ESTIMATE,
                (double) (natural - lab.entries(graph, "amd")) / (double) (natural - lab.entries(graph, "rcm")));
    }

    private static void times(Lab lab, Findings findings, int steps, String suffix, int largestDense) {
        Sheet sheet = findings.sheet(
                "Time to reach t = 1 in " + steps + " steps. Dense is run up to N = " + largestDense + ".",
                "N",
                Unit.MILLISECONDS);
        for (int intervals : new int[] {10, 20, 40, 50, 80}) {
            HeatedPlate plate = new HeatedPlate(intervals, steps);
            SymmetricMatrix a = plate.system();
            if (intervals <= largestDense) {
                sheet.put(
                        intervals,
                        "dense" + suffix,
                        lab.seconds(() -> plate.simulate(
                                1,
                                b -> factor(a, Cholesky.dense(), Orderings.natural())
                                        .solve(b))));
            }
            sheet.put(
                    intervals,
                    "sparse" + suffix,
                    lab.seconds(() -> plate.simulate(1, b -> sparse(a).solve(b))));
            sheet.put(intervals, "one factor" + suffix, lab.seconds(() -> plate.simulate(1, sparse(a)::solve)));
        }
        findings.add(Comparisons.ranking("pairs of times that differ twofold, " + steps + " steps", sheet));
        findings.figure(
                suffix.replace(",", "").replace(' ', '-'),
                "The time of " + steps + " steps. " + Charts.CURVES,
                Charts.curves(sheet, Plot.Axis.linear("intervals on a side, N"), Plot.Axis.log("time (s)")));
    }

    private static CholeskyFactor sparse(SymmetricMatrix a) {
        return factor(a, Cholesky.column(), Orderings.amd());
    }

    private static CholeskyFactor factor(SymmetricMatrix a, CholeskyMethod method, Ordering ordering) {
        return method.withOrdering(ordering).factorize(a);
    }
}
