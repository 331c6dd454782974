package io.github.fillwise.harness.bench;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Selected inversion, beside the factorization that it is measured against. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class InverseBenchmark {
    @Param({"grid2d:300", "grid3d:30"})
    public String matrix;

    @Param("1")
    public int threads;

    private SymmetricMatrix a;
    private CholeskyFactor factor;

    @Setup
    public void setUp() {
        Cholesky.warmUp();
        a = new MatrixSource(System.getenv()).load(matrix, ZeroPolicy.KEPT).symmetric();
        factor = Cholesky.standard().withThreads(threads).factorize(a);
    }

    @Benchmark
    public void refactor() {
        factor.refactor(a);
    }

    @Benchmark
    public double[] diagonal() {
        return factor.inverseDiagonal();
    }

    @Benchmark
    public SymmetricMatrix entries() {
        return factor.selectedInverse();
    }
}
