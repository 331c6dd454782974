package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Analysis;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.orderings.MinimumDegree;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The experiments of T. Mazurka, "Fill-in reduction methods for large sparse matrices", 2018. */
final class MazurkaExperiments {
    private MazurkaExperiments() {}

    private static List<SymmetricMatrix> sample(int n, int degree, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> Generators.mazurka(n, degree, seed))
                .toList();
    }

    static void times(Lab lab, Findings findings) {
        for (int n : new int[] {100, 200, 400, 800, 1600, 2000, 3000, 4000, 5000, 6000, 8000}) {
            List<Graph> graphs = sample(n, 2, lab.either(2, n <= 800 ? 500 : 200)).stream()
                    .map(SymmetricMatrix::graph)
                    .toList();
            for (String variant : n <= 1600 ? List.of("md-basic", "md-reach", "md-rewrite") : List.of("md-rewrite")) {
                Ordering ordering = lab.ordering(variant);
                findings.measured(
                        n,
                        variant,
                        lab.seconds(() -> graphs.stream().map(ordering::order).toList()) / graphs.size());
            }
        }
        findings.compareRanking("copying arrays is cheap in Java, beside searching through eliminated vertices");
        findings.plot(Plot.Axis.log("order n"), Plot.Axis.log("seconds"));
    }

    static void fill(Lab lab, Findings findings) {
        for (int n : new int[] {100, 1000, 2500}) {
            for (int degree : new int[] {2, 4}) {
                List<Graph> graphs = sample(n, degree, lab.either(n == 100 ? 250 : 12, 250)).stream()
                        .map(SymmetricMatrix::graph)
                        .toList();
                ToDoubleFunction<String> fill = ordering -> graphs.stream()
                        .mapToDouble(
                                graph -> (double) (lab.count(graph, ordering).nonzeros() - n - graph.edges()))
                        .sum();
                findings.measuredAndCompared(
                        n,
                        "d = " + degree,
                        fill.applyAsDouble("natural") / fill.applyAsDouble("md-rewrite"),
                        0.05,
                        0.5,
                        "the matrices are random, and the ratio is sensitive to their density");
            }
        }
        findings.plot(Plot.Axis.log("order n"), Plot.Axis.linear("natural fill / minimum degree fill"));
    }

    static void solve(Lab lab, Findings findings) {
        int crossing = 0;
        for (int n : IntStream.of(10, 20, 50, 60, 100, 200, 500, 1000, 2500, 5000)
                .limit(lab.either(9, 10))
                .toArray()) {
            List<SymmetricMatrix> matrices = sample(n, 2, lab.either(1, 200));
            double dense = meanSeconds(lab, matrices, Orderings.natural(), Cholesky.dense());
            double sparse = meanSeconds(lab, matrices, MinimumDegree.REWRITE, Cholesky.column());
            findings.measured(n, "dense", dense);
            findings.measured(n, "sparse", sparse);
            crossing = sparse >= dense ? 0 : crossing == 0 ? n : crossing;
        }
        findings.compare(
                "n from which sparse is faster", crossing, 0, 0.99, "it depends on the constants of each language");
        findings.compareRanking("");
        findings.plot(Plot.Axis.log("order n"), Plot.Axis.log("seconds"));
    }

    private static double meanSeconds(
            Lab lab, List<SymmetricMatrix> matrices, Ordering ordering, CholeskyMethod method) {
        double[] b = LoadedMatrix.of("first", matrices.get(0).asGeneral()).defaultRightHandSide();
        return lab.seconds(() -> matrices.stream()
                        .map(a -> method.factor(a, Analysis.of(a, ordering)).solve(b))
                        .toList())
                / matrices.size();
    }
}
