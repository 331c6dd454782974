package io.github.fillwise.harness.bench;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A change of rank one to a Cholesky factor, along the path from its first column to the root. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class UpdateBenchmark {
    @Param({"grid2d:300", "grid3d:30"})
    public String matrix;

    @Param("1")
    public int threads;

    private CholeskyFactor factor;
    private SparseVector w;

    @Setup
    public void setUp() {
        Cholesky.warmUp();
        SymmetricMatrix a =
                new MatrixSource(System.getenv()).load(matrix, ZeroPolicy.KEPT).symmetric();
        factor = Cholesky.supernodal(threads).factorize(a);
        int row = factor.permutation().get(0);
        w = SparseVector.ofColumn(
                new MatrixBuilder(a.size(), 1)
                        .add(row, 0, Math.sqrt(a.diagonal(row)))
                        .build(),
                0);
    }

    /** The mean of an update and the downdate that undoes it. */
    @Benchmark
    @OperationsPerInvocation(2)
    public void rankOne() {
        factor.update(w);
        factor.downdate(w);
    }
}
