package io.github.fillwise.harness.plugin;

import io.github.fillwise.orderings.Ordering;
import java.util.ServiceLoader;

/** An ordering that {@link ServiceLoader} finds, and that the command line can then name. */
public interface OrderingPlugin {
    /** Without commas, colons or plus signs. */
    String name();

    /** One line for the help. */
    default String description() {
        return "from " + getClass().getName();
    }

    Ordering create(int threads, long seed);

    /**
     * What the harness calls. Override it to take options, and throw {@link IllegalArgumentException} to refuse a value.
     * By default it reads none, so that all but {@code seed} are refused.
     */
    default Ordering create(int threads, long seed, PluginOptions options) {
        return create(threads, seed);
    }
}
