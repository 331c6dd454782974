package io.github.fillwise.harness.bench;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The dense kernels on data that is in the cache. One product is 256 × depth flops. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
    /** Which kernel to measure. */
    public enum Kind {
        BEST,
        SCALAR
    }

    @Param
    public Kind kind;

    @Param({"8", "256"})
    public int depth;

    private Kernel kernel;
    private double[] strips;
    private double[] target;
    private int[] columns;

    @Setup
    public void setUp() {
        kernel = kind == Kind.BEST ? Kernels.best() : Kernels.scalar();
        strips = new SplittableRandom(1).doubles(3L * STRIP * depth).toArray();
        target = new double[2 * STRIP * depth];
        columns = IntStream.range(0, depth).map(j -> 2 * j).toArray();
    }

    @Benchmark
    public void product() {
        kernel.subtractProducts(strips, 0, STRIP * depth, strips, 2 * STRIP * depth, depth, target, 0, TILE);
    }

    @Benchmark
    public void triangularSolve() {
        kernel.solveTile(strips, 0, STRIP, target, 0, 0);
    }

    @Benchmark
    public void extendAdd() {
        kernel.addRows(strips, 0, target, 0, 1, STRIP, columns, 0, depth);
    }

    @Benchmark
    public void stripTimesVector() {
        kernel.subtractStripTimes(strips, 0, depth, target, 0, depth);
    }
}
