package io.github.fillwise.harness.plugin;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.orderings.Ordering;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;

/** A solver that {@link ServiceLoader} finds. The harness times its three phases and checks its answers. */
public interface MethodPlugin {
    /** Without commas. */
    String name();

    /** One line for the help. */
    default String description() {
        return "from " + getClass().getName();
    }

    /**
     * Returns the method that these options ask for, and leaves this one as it is. Throw {@link
     * IllegalArgumentException} to refuse a value. By default it reads no option, so that all are refused.
     */
    default MethodPlugin withOptions(PluginOptions options) {
        return this;
    }

    /** Does all that depends on the pattern alone. An exception becomes the case's row. */
    Analyzed analyze(SparseMatrix matrix, Ordering ordering, int threads);

    /** The method after its analysis. */
    @FunctionalInterface
    interface Analyzed {
        /** Factors, and returns what turns a right-hand side into its solution. */
        UnaryOperator<double[]> factor();
    }
}
