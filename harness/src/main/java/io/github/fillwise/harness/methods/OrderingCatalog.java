package io.github.fillwise.harness.methods;

import io.github.fillwise.harness.options.Registry;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.options.Spec;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Every ordering that the command line can name. */
public final class OrderingCatalog {
    private final Registry<BiFunction<Spec, Settings, Ordering>> orderings = new Registry<>("ordering");

    public OrderingCatalog() {
        plain("auto", "the default: aims at the least total time", Orderings::auto);
        plain("natural", "the matrix as it is", Orderings::natural);
        orderings.add(
                "random", "a shuffle [:seed=S]", (spec, settings) -> Orderings.random(spec.seed(settings.seed())));
        plain("amd", "approximate minimum degree", Orderings::amd);
        plain("rcm", "reverse Cuthill-McKee", Orderings::reverseCuthillMcKee);
    }

    private void plain(String name, String description, Supplier<Ordering> ordering) {
        orderings.add(name, description, (spec, settings) -> ordering.get());
    }

    public Ordering create(String text, Settings settings) {
        Spec spec = new Spec(text);
        Ordering ordering = orderings.get(spec.name()).apply(spec, settings);
        spec.requireAllUsed();
        return ordering;
    }

    public List<String> names() {
        return orderings.names();
    }

    public String help() {
        return orderings.help();
    }
}
