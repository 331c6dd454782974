package io.github.fillwise.harness.methods;

import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.factorizations.LeastSquaresMethod;
import io.github.fillwise.factorizations.LuMethod;
import io.github.fillwise.harness.options.Registry;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.plugin.MethodPlugin;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** Every method that the command line can name. */
public final class MethodCatalog {
    private final Registry<Function<Settings, Method>> methods = new Registry<>("method");

    /** For methods that are not timed. */
    public MethodCatalog() {
        this(Clock.start());
    }

    /** The native peers tell {@code clock} their own times. */
    public MethodCatalog(Clock clock) {
        methods.add(
                "auto",
                "supernodal if the matrix proves definite, else lu; qr if it is rectangular",
                settings -> new AutoMethod(name -> create(name, settings)));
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
        lu("lu", "block form, scaling, threshold pivoting and refinement", LuMethod.BLOCK);
        lu("lu-gilbert-peierls", "column LU with partial pivoting", LuMethod.GILBERT_PEIERLS);
        lu("lu-markowitz", "LU with the pivots of least Markowitz count", LuMethod.MARKOWITZ);
        lu("lu-dense", "dense LU with partial pivoting: the baseline", LuMethod.DENSE);
        methods.add(
                "qr",
                "least squares by George-Heath rotations",
                settings -> new LeastSquaresAdapter(LeastSquaresMethod.QR));
        methods.add(
                "normal-equations",
                "least squares by Cholesky of the normal equations",
                settings -> new LeastSquaresAdapter(LeastSquaresMethod.NORMAL_EQUATIONS));
        for (String name : PageRankCatalog.METHODS.names()) {
            methods.add(
                    name,
                    "PageRank: " + PageRankCatalog.METHODS.description(name),
                    settings -> new PageRankAdapter(PageRankCatalog.METHODS.get(name)));
        }
        methods.add("csparsej", "peer: CSparseJ's Cholesky", settings -> new CSparseJMethod());
        methods.add("ejml", "peer: EJML's sparse Cholesky", settings -> new EjmlMethod());
        for (NativeMethod.Solver solver : NativeMethod.Solver.values()) {
            methods.add(
                    solver.name().toLowerCase(Locale.ROOT),
                    "native peer: SuiteSparse's " + solver,
                    settings -> new NativeMethod(solver, NativeDriver.builtOnDemand(clock), settings.threads()));
        }
        for (MethodPlugin plugin : Plugins.load(MethodPlugin.class)) {
            methods.add(plugin.name(), plugin.description(), settings -> Plugins.adapt(plugin, settings.threads()));
        }
    }

    private void lu(String name, String description, LuMethod method) {
        methods.add(name, description, settings -> new LuAdapter(method));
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
