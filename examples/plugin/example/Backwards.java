package example;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.harness.plugin.OrderingPlugin;
import io.github.fillwise.orderings.Ordering;

/** The natural order, reversed. */
public final class Backwards implements OrderingPlugin {
    @Override
    public String name() {
        return "backwards";
    }

    @Override
    public Ordering create(int threads, long seed) {
        return graph -> Permutation.identity(graph.size()).reversed();
    }
}
