package io.github.fillwise.harness.cli;

import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.harness.explain.Explanation;
import io.github.fillwise.harness.explain.ExplanationGraphviz;
import io.github.fillwise.harness.explain.ExplanationText;
import io.github.fillwise.harness.methods.catalog.OrderingCatalog;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show each step of an ordering and of a frontal method on a small matrix.")
final class ExplainCommand implements Runnable {
    enum Format {
        TEXT,
        GRAPHVIZ
    }

    enum FrontalMethod {
        MULTIFRONTAL,
        FRONTAL
    }

    private final Context context;

    @Mixin
    MatrixArgument input = new MatrixArgument();

    @Option(names = "--ordering", paramLabel = "O", description = "The ordering (default: md-rewrite).")
    String ordering = "md-rewrite";

    @Option(
            names = "--fronts",
            paramLabel = "M",
            description = "Whose fronts to show: multifrontal (the default) or frontal.")
    FrontalMethod method = FrontalMethod.MULTIFRONTAL;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "text, or graphviz (the default if --out ends in .dot or .gv).")
    Optional<Format> format = Optional.empty();

    @Mixin
    OutOption out = new OutOption();

    ExplainCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Ordering chosen = new OrderingCatalog().create(ordering, Settings.defaults());
        Explanation explanation = Explanation.of(
                input.load(context),
                chosen,
                method == FrontalMethod.FRONTAL ? Cholesky::frontal : Cholesky::multifrontal);
        Format wanted = format.orElse(out.endsIn(".dot") || out.endsIn(".gv") ? Format.GRAPHVIZ : Format.TEXT);
        out.write(
                wanted == Format.TEXT ? ExplanationText.format(explanation) : ExplanationGraphviz.format(explanation),
                context);
    }
}
