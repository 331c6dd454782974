package io.github.fillwise.harness.bench;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Analysis;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import io.github.fillwise.orderings.Orderings;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each phase of a solve on its own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class PhaseBenchmark {
    private static final int MANY = 64;

    @Param({"grid2d:300", "grid3d:30"})
    public String matrix;

    @Param("1")
    public int threads;

    private SymmetricMatrix a;
    private Graph graph;
    private Permutation order;
    private CholeskyMethod method;
    private Analysis analysis;
    private CholeskyFactor factor;
    private double[][] b;

    @Setup
    public void setUp() {
        Cholesky.warmUp();
        LoadedMatrix loaded = new MatrixSource(System.getenv()).load(matrix, ZeroPolicy.KEPT);
        a = loaded.symmetric();
        graph = a.graph();
        order = orderAuto();
        method = Cholesky.supernodal(threads);
        analysis = analyze();
        factor = factor();
        b = Stream.generate(loaded::defaultRightHandSide).limit(MANY).toArray(double[][]::new);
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
    public Analysis analyze() {
        Analysis fresh = Analysis.of(a, same -> order);
        method.prepare(fresh);
        return fresh;
    }

    @Benchmark
    public CholeskyFactor factor() {
        return method.factor(a, analysis);
    }

    @Benchmark
    public void refactor() {
        factor.refactor(a);
    }

    @Benchmark
    public double[] solveOne() {
        return factor.solve(b[0]);
    }

    @Benchmark
    public double[][] solveSixtyFour() {
        return factor.solve(b);
    }
}
