package io.github.fillwise.harness.methods;

import io.github.fillwise.harness.plugin.MethodPlugin;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;

/** Finds the users' own orderings and methods on the class path. */
final class Plugins {
    private Plugins() {}

    static <T> List<T> load(Class<T> kind) {
        try {
            return ServiceLoader.load(kind).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new CaseFailure(Status.FAILED, "cannot load a plugin: " + e.getMessage());
        }
    }

    static Method adapt(MethodPlugin plugin, int threads) {
        return (matrix, ordering) -> {
            MethodPlugin.Analyzed analyzed = plugin.analyze(matrix.general(), ordering, threads);
            return () -> {
                UnaryOperator<double[]> solver = analyzed.factor();
                // A solver that works in place must not change what its answer is checked against.
                return b -> solver.apply(b.clone());
            };
        };
    }
}
