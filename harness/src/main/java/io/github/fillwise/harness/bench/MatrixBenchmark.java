package io.github.fillwise.harness.bench;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the benchmarks on a positive definite matrix share. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public abstract class MatrixBenchmark {
    @Param({"grid2d:300", "grid3d:30"})
    public String matrix;

    @Param("1")
    public int threads;

    SymmetricMatrix a;
    double[] b;
    CholeskyMethod method;
    CholeskyFactor factor;

    /** Each benchmark's own set-up begins with this. */
    final void loadAndFactor() {
        Cholesky.warmUp();
        LoadedMatrix loaded = new MatrixSource(System.getenv()).load(matrix, ZeroPolicy.KEPT);
        a = loaded.symmetric();
        b = loaded.defaultRightHandSide();
        method = Cholesky.supernodal().withThreads(threads);
        factor = method.factorize(a);
    }
}
