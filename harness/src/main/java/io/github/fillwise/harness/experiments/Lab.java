package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.methods.catalog.OrderingCatalog;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import io.github.fillwise.harness.run.Protocol;
import io.github.fillwise.harness.run.Stopwatch;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.matrices.collection.CollectionException;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** What experiments measure with: the runner of {@code compare}, on one thread as in the papers. */
public final class Lab {
    private static final Settings SETTINGS = new Settings(1, Settings.DEFAULT_SEED);

    /** Whether to go as far as the papers did. */
    public enum Size {
        QUICK,
        FULL
    }

    private final MatrixSource source;
    private final Size size;
    private final Timing timing;
    private final Clock clock = Clock.start();
    private final OrderingCatalog orderings = new OrderingCatalog(clock);
    private final CaseRunner runner;

    public Lab(MatrixSource source, Size size, Optional<Integer> repeats) {
        this.source = source;
        this.size = size;
        timing = repeats.<Timing>map(Timing.Exactly::new).orElse(new Timing.Settled(size == Size.FULL ? 2 : 0.2));
        runner = new CaseRunner(source, new Protocol(SETTINGS, ZeroPolicy.DROPPED, timing, 0), row -> {});
    }

    /** The quick value, or the full one. */
    int either(int quick, int full) {
        return size == Size.FULL ? full : quick;
    }

    /** A matrix without its stored zeros. One that cannot be had is noted, and the experiment goes on. */
    Optional<SparseMatrix> matrix(String name, Findings findings) {
        try {
            return Optional.of(source.load(name, ZeroPolicy.DROPPED).stored());
        } catch (CollectionException e) {
            findings.unavailable.add(name);
            return Optional.empty();
        }
    }

    Ordering ordering(String name) {
        return orderings.create(name, SETTINGS);
    }

    SymbolicFactor count(Graph graph, String ordering) {
        return SymbolicFactor.of(graph, ordering(ordering).order(graph));
    }

    long entries(Graph graph, String ordering) {
        return count(graph, ordering).nonzeros();
    }

    /** A claim about an ordering's fill, with what relabellings say of it unless it matches. */
    Claim withTies(Claim claim, Graph graph, String ordering) {
        if (claim.verdict() == Verdict.MATCHES) {
            return claim;
        }
        Relabellings range = Relabellings.of(graph, relabelled -> entries(relabelled, ordering));
        return claim.because(range.finding(claim.theirs().doubleValue()));
    }

    /** Runs a case, and gives its measures by the names that {@code compare} has for them: NaN if it failed. */
    ToDoubleFunction<String> measure(SparseMatrix matrix, String ordering, String method) {
        Row row = runner.run(LoadedMatrix.of("experiment", matrix), new Case("experiment", ordering, method));
        return measure -> Results.measure(row, measure).orElse(Double.NaN);
    }

    /** The time to order, analyse and factor. */
    double secondsToFactor(SparseMatrix matrix, String ordering, String method) {
        ToDoubleFunction<String> measures = measure(matrix, ordering, method);
        return measures.applyAsDouble(Column.ANALYZE_S.key()) + measures.applyAsDouble(Column.FACTOR_S.key());
    }

    double seconds(Supplier<?> work) {
        return Stopwatch.least(clock, timing, work);
    }
}
