package io.github.fillwise.harness.cli;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.plots.FigureFiles;
import io.github.fillwise.harness.plots.MeasurePlots;
import io.github.fillwise.harness.plots.PerformanceProfile;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.tables.Grid;
import io.github.fillwise.matrices.support.WholeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Draw a performance profile, a scatter plot or scaling curves.")
final class PlotCommand implements Runnable {
    enum Kind {
        PROFILE,
        SCATTER,
        SCALING
    }

    private final Context context;

    @Mixin
    ResultsArguments input = new ResultsArguments();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "F",
            description = "A .pdf, .svg or .png file, or a .tex file for pgfplots.")
    Path out;

    @Option(names = "--kind", paramLabel = "K", description = "profile (the default), scatter or scaling.")
    Kind kind = Kind.PROFILE;

    @Option(
            names = "--measure",
            paramLabel = "COLUMN",
            description = "A numeric column, or total_s (default: factor_s).")
    String measure = Column.FACTOR_S.key();

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description =
                    "The column along the x axis of a scatter plot or of scaling curves (default for scaling: n).")
    Optional<String> x = Optional.empty();

    @Option(
            names = "--baseline",
            paramLabel = "LABEL",
            description =
                    "The contender along the x axis of a scatter plot without --x, such as amd/column (default: the first).")
    Optional<String> baseline = Optional.empty();

    @Option(
            names = "--names",
            paramLabel = "N",
            description = "Name at most N problems in a scatter plot (default: 10).")
    int names = 10;

    @Mixin
    GridOptions layout = new GridOptions();

    @Mixin
    FigureOptions figure = new FigureOptions();

    PlotCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        FileFormat format =
                FileFormat.requireNamed(out, FileFormat.PDF, FileFormat.SVG, FileFormat.PNG, FileFormat.LATEX);
        requireOptionsOfKind();
        Plot.Size size = figure.size();
        Results results = input.read();
        Plot plot = (switch (kind) {
                    case PROFILE -> profile(results);
                    case SCATTER -> x.isPresent() ? scatter(results, x.get()) : versus(results);
                    case SCALING -> scaling(results, x.orElse(Column.N.key()));
                })
                .titled(figure.title)
                .sized(size);
        Supplier<FileException> empty = () -> new FileException("there is nothing to draw: "
                + (plot.pointsOffScale() > 0
                        ? "every point is zero or negative on a logarithmic axis; try --x-scale or --y-scale linear"
                        : "the cases of " + results.name() + " failed or lack the numbers"));
        if (format == FileFormat.LATEX) {
            WholeFile.writeString(out, plot.pgfplots().orElseThrow(empty));
        } else {
            FigureFiles.write(plot.figure().orElseThrow(empty), out);
        }
        if (kind != Kind.PROFILE) {
            noteMissing(
                    "Cases that failed or have no " + measure,
                    results.rows().stream()
                            .filter(row -> Results.measure(row, measure).isEmpty())
                            .count());
        }
        noteMissing("Points that are zero or negative on a logarithmic axis", plot.pointsOffScale());
        noteMissing("Points beyond the limits", plot.pointsBeyondLimits());
        context.notice("Wrote " + out);
    }

    private void requireOptionsOfKind() {
        if (x.isPresent() && kind == Kind.PROFILE) {
            throw new UsageException("--x needs --kind scatter or --kind scaling");
        }
        if (baseline.isPresent() && (kind != Kind.SCATTER || x.isPresent())) {
            throw new UsageException("--baseline needs --kind scatter, and takes the place of --x");
        }
        if (names < 0) {
            throw new UsageException("--names must be at least 0, not " + names);
        }
    }

    private Plot profile(Results results) {
        Grid grid = layout.grid(results, measure);
        if (results.rows().stream()
                .anyMatch(row -> Results.measure(row, measure).orElse(0) < 0)) {
            throw new FileException("a performance profile compares ratios, but " + measure + " has negative values");
        }
        return PerformanceProfile.plot(grid, figure.axes());
    }

    private Plot scatter(Results results, String across) {
        return MeasurePlots.scatter(layout.grid(results, across), layout.grid(results, measure), figure.axes(), names);
    }

    private Plot versus(Results results) {
        Grid grid = layout.grid(results, measure);
        List<String> labels = grid.columnLabels();
        if (labels.size() < 2) {
            throw new UsageException(
                    labels.get(0) + " is the only contender; name a column to plot it against with --x");
        }
        String chosen = baseline.orElse(labels.get(0));
        if (!labels.contains(chosen)) {
            throw new UsageException("there is no contender " + chosen + "; there are " + String.join(", ", labels));
        }
        return MeasurePlots.versus(grid, chosen, figure.axes(), names);
    }

    /** A curve over n joins the problems. One over a setting such as threads follows a single problem. */
    private Plot scaling(Results results, String across) {
        List<String> places = joined(layout.rows, List.of(across));
        List<String> curves = layout.columns;
        if (curves.isEmpty()) {
            List<String> taken = new ArrayList<>(places);
            // With one file for each number of threads, a curve runs through all the files.
            if (results.labels(List.of(Results.RUN, across)).size()
                    == results.labels(List.of(across)).size()) {
                taken.add(Results.RUN);
            }
            curves = joined(
                    across.equals(Column.THREADS.key()) ? results.varying(layout.rows) : List.of(),
                    layout.contenders(results, taken));
        }
        return MeasurePlots.scaling(
                grid(results, places, curves, across), grid(results, places, curves, measure), figure.axes());
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private static Grid grid(Results results, List<String> rowKeys, List<String> columnKeys, String key) {
        return new Grid(results.requireMeasure(key), rowKeys, columnKeys, key);
    }

    private void noteMissing(String what, long count) {
        if (count > 0) {
            context.notice(what + " are not drawn: " + count);
        }
    }
}
