package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.explain.Explanation;
import io.github.fillwise.harness.explain.ExplanationGraphviz;
import io.github.fillwise.harness.explain.ExplanationPage;
import io.github.fillwise.harness.explain.ExplanationText;
import io.github.fillwise.harness.explain.FrontalMethod;
import io.github.fillwise.harness.methods.catalog.OrderingCatalog;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show each step of an ordering and of a frontal method on a small matrix.")
final class ExplainCommand implements Runnable {
    enum Format {
        TEXT(FileFormat.TEXT),
        GRAPHVIZ(FileFormat.GRAPHVIZ),
        HTML(FileFormat.HTML);

        final FileFormat file;

        Format(FileFormat file) {
            this.file = file;
        }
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
            description = "text, graphviz, or html for a page that steps forward and back "
                    + "(default: what the extension of --out names, or else text).")
    Optional<Format> format = Optional.empty();

    @Mixin
    OutOption out = new OutOption();

    ExplainCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        FileFormat wanted =
                out.choose(format.map(asked -> asked.file), FileFormat.TEXT, FileFormat.HTML, FileFormat.GRAPHVIZ);
        Ordering chosen = new OrderingCatalog().create(ordering, Settings.defaults());
        Explanation explanation = Explanation.of(input.load(context), chosen, method);
        out.write(
                switch (wanted) {
                    case GRAPHVIZ -> ExplanationGraphviz.format(explanation);
                    case HTML -> ExplanationPage.format(explanation, ordering);
                    default -> ExplanationText.format(explanation);
                },
                context);
    }
}
