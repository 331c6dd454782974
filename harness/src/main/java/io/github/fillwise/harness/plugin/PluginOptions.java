package io.github.fillwise.harness.plugin;

import java.util.Optional;

/**
 * The options after a plugin's name, as in {@code mine:k=3:rule=fill}. A plugin asks at once for every option that it
 * knows. The harness then refuses any other, and any value of the wrong type, before a case runs.
 */
public interface PluginOptions {
    /** The option's value, if it was given. */
    Optional<String> text(String option);

    /** The option's value, which must be a whole number from 0 up. */
    Optional<Integer> count(String option);

    /** The option's value, which must be a decimal number. */
    Optional<Double> number(String option);
}
