package io.github.fillwise.factorizations;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The figures that an analysis or a factor reports about itself. Each family has those that apply to it. It is immutable. */
public final class Statistics {
    /** No figures: the start for {@link #with}. */
    public static final Statistics NONE = new Statistics(Map.of());

    private final Map<Statistic<?>, Object> figures;

    private Statistics(Map<Statistic<?>, Object> figures) {
        this.figures = Collections.unmodifiableMap(figures);
    }

    /** Returns the figures that say how good an order of this graph is: the factor's counts, and the envelope's. */
    public static Statistics ofOrder(Graph graph, SymbolicFactor symbolic) {
        return ofOrder(
                symbolic.nonzeros(), symbolic.flops(), Envelope.of(graph, symbolic.permutation()), symbolic.tree());
    }

    static Statistics ofOrder(PlannedPattern planned) {
        return ofOrder(
                planned.size().entries(),
                planned.size().flops(),
                Envelope.of(planned.graph(), planned.order()),
                planned.tree());
    }

    private static Statistics ofOrder(long entries, long flops, Envelope envelope, EliminationTree tree) {
        return NONE.with(Statistic.NNZ_L, entries)
                .with(Statistic.FLOPS, flops)
                .with(Statistic.BANDWIDTH, (long) envelope.bandwidth())
                .with(Statistic.PROFILE, envelope.profile())
                .with(Statistic.WAVEFRONT, (long) envelope.wavefront())
                .with(Statistic.TREE_HEIGHT, (long) tree.height());
    }

    /** Returns the figure, or nothing if it does not apply. */
    public <T> Optional<T> get(Statistic<T> statistic) {
        return Optional.ofNullable(figures.get(statistic)).map(statistic.type::cast);
    }

    /** Returns the names of the figures that are present. */
    public List<Statistic<?>> keys() {
        return List.copyOf(figures.keySet());
    }

    /** Returns a copy with one figure added or replaced. */
    public <T> Statistics with(Statistic<T> statistic, T value) {
        Map<Statistic<?>, Object> more = new LinkedHashMap<>(figures);
        more.put(statistic, Objects.requireNonNull(value));
        return new Statistics(more);
    }

    @Override
    public String toString() {
        return figures.toString();
    }
}
