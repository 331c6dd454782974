package io.github.fillwise.harness.methods.catalog;

import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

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
}
