package example;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.harness.plugin.OrderingPlugin;
import io.github.fillwise.harness.plugin.PluginOptions;
import io.github.fillwise.orderings.Ordering;
import java.util.stream.IntStream;

/** The natural order, reversed. With {@code backwards:keep=K}, the first K vertices stay where they are. */
public final class Backwards implements OrderingPlugin {
    @Override
    public String name() {
        return "backwards";
    }

    @Override
    public Ordering create(int threads, long seed) {
        return keeping(0);
    }

    @Override
    public Ordering create(int threads, long seed, PluginOptions options) {
        return keeping(options.count("keep").orElse(0));
    }

    private static Ordering keeping(int kept) {
        return graph -> Permutation.of(IntStream.range(0, graph.size())
                .map(k -> k < kept ? k : graph.size() - 1 - (k - kept))
                .toArray());
    }
}
