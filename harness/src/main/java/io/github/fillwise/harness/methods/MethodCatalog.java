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
        classical("row", "up-looking Cholesky: a sparse triangular solve for each row", Cholesky::row);
        classical("column", "left-looking Cholesky, with an accumulator and linked rows", Cholesky::column);
        classical("submatrix", "right-looking Cholesky, by outer products", Cholesky::submatrix);
        classical("band", "Cholesky in band storage", Cholesky::band);
        classical("envelope", "Cholesky in envelope storage", Cholesky::envelope);
        classical("frontal", "for each column: gather a dense front, eliminate, scatter back", Cholesky::frontal);
        classical("frontal-irons", "one moving dense front that variables enter and leave", Cholesky::frontalIrons);
        classical("multifrontal", "a front for each column, and a stack of update matrices", Cholesky::multifrontal);
        methods.add(
                "supernodal",
                "the tuned Cholesky: supernodal multifrontal, vector kernels, threads",
                settings -> new CholeskyAdapter(Cholesky.supernodal(settings.threads())));
        methods.add("csparsej", "peer: CSparseJ's Cholesky", settings -> new CSparseJMethod());
    }

    private void classical(String name, String description, Supplier<CholeskyMethod> method) {
        methods.add(name, description, settings -> new CholeskyAdapter(method.get()));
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
