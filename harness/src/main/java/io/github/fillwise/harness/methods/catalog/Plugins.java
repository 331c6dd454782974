package io.github.fillwise.harness.methods.catalog;

import io.github.fillwise.harness.options.Spec;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;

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

    /** Lets a plugin read its options. A value that it refuses is wrong usage. */
    static <T> T configure(Spec spec, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException refusal) {
            throw spec.error(Objects.requireNonNullElse(refusal.getMessage(), "the plugin refuses these options"));
        }
    }
}
