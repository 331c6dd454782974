package io.github.fillwise.harness.bench;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.factorizations.CholeskyAnalysis;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.orderings.Orderings;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Each phase of a solve on its own. */
public class PhaseBenchmark extends MatrixBenchmark {
    private static final int MANY = 64;

    private Graph graph;
    private Permutation order;
    private CholeskyAnalysis analysis;
    private double[][] many;

    @Setup
    public void setUp() {
        loadAndFactor();
        graph = a.graph();
        order = orderAuto();
        analysis = analyze();
        many = Stream.generate(b::clone).limit(MANY).toArray(double[][]::new);
    }

    @Benchmark
    public Permutation orderAmd() {
        return Orderings.amd().order(graph);
    }

    @Benchmark
    public Permutation orderNd() {
        return Orderings.nestedDissection(threads).order(graph);
    }

    @Benchmark
    public Permutation orderAuto() {
        return Orderings.auto(threads).order(graph);
    }

    /** Without the ordering. */
    @Benchmark
    public CholeskyAnalysis analyze() {
        return method.withOrdering(same -> order).analyze(a);
    }

    @Benchmark
    public CholeskyFactor factor() {
        return analysis.factor(a);
    }

    @Benchmark
    public void refactor() {
        factor.refactor(a);
    }

    @Benchmark
    public double[] solveOne() {
        return factor.solve(b);
    }

    @Benchmark
    public double[][] solveSixtyFour() {
        return factor.solve(many);
    }
}
