package io.github.fillwise.harness.methods;

import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.options.Registry;
import io.github.fillwise.harness.options.Settings;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Every method that the command line can name. */
public final class MethodCatalog {
    private final Registry<Function<Settings, Method>> methods = new Registry<>("method");

    public MethodCatalog() {
        classical("dense", "textbook dense Cholesky: the baseline", Cholesky::dense);
        classical("column", "left-looking Cholesky, with an accumulator and linked rows", Cholesky::column);
        methods.add(
                "supernodal",
                "the tuned Cholesky: supernodal multifrontal, vector kernels, threads",
                settings -> new CholeskyAdapter(Cholesky.supernodal(settings.threads()), Cholesky.kernel()));
    }

    private void classical(String name, String description, Supplier<CholeskyMethod> method) {
        methods.add(name, description, settings -> CholeskyAdapter.classical(method.get()));
    }

    public Method create(String name, Settings settings) {
        return methods.get(name).apply(settings);
    }

    public List<String> names() {
        return methods.names();
    }

    public String help() {
        return methods.help();
    }
}
