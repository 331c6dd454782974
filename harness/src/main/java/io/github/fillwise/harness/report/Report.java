package io.github.fillwise.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.harness.plots.Figure;
import io.github.fillwise.harness.plots.FigureFiles;
import io.github.fillwise.harness.plots.PerformanceProfile;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.tables.Comparison;
import io.github.fillwise.harness.tables.Grid;
import io.github.fillwise.harness.tables.Html;
import io.github.fillwise.harness.tables.Layout;
import io.github.fillwise.harness.tables.Table;
import io.github.fillwise.harness.text.Resources;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One HTML page about some results. It needs no other file and no network. */
public final class Report {
    private static final List<String> MATRIX = Column.keys(Column.MATRIX);
    private static final List<String> MACHINE = Column.keys(
            Column.PROCESSOR, Column.THREADS, Column.JVM, Column.VERSION, Column.KERNEL, Column.PEER_VERSION);
    private static final List<String> RUN_AND_MACHINE =
            Stream.concat(Stream.of(Results.RUN), MACHINE.stream()).toList();

    private Report() {}

    public static String html(Results results) {
        results.require(Column.keys(Column.MATRIX, Column.ORDERING, Column.METHOD, Column.STATUS))
                .require(List.of(Results.TOTAL));
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width\">\n<title>Fillwise results</title>\n")
                .append("<style>\n" + Resources.text(Report.class, "report.css")
                        + "</style>\n<h1>Fillwise results</h1>\n")
                .append(String.format(
                        Locale.ROOT,
                        "<p>%d cases, of which %d failed. Less is better. The best is bold, with all that are within the measured spread of it. Click a heading to sort.</p>\n",
                        results.rows().size(),
                        results.rows().stream().filter(Row::hasFailed).count()))
                .append(Html.format(Table.of("Machine", RUN_AND_MACHINE, machines(results))));
        Optional<String> obstacle =
                ModuleLayer.boot().findModule("java.desktop").isPresent()
                        ? FigureFiles.obstacle()
                        : Optional.of("figures need the module java.desktop, which this Java lacks");
        obstacle.ifPresent(cause -> page.append("<p>This page has only tables, because " + cause + ".</p>\n"));
        for (String measure : List.of(Results.TOTAL, Column.FACTOR_S.key(), Column.NNZ_L.key(), Column.NNZ_LU.key())) {
            if (results.rows().stream()
                    .anyMatch(row -> Results.measure(row, measure).isPresent())) {
                Grid grid = new Grid(results, MATRIX, results.contenderKeys(), measure);
                page.append(Html.format(Comparison.of(List.of(grid), Layout.PLAIN)));
                if (obstacle.isEmpty()) {
                    PerformanceProfile.of(grid)
                            .ifPresent(figure -> page.append(image("Performance profile of " + measure, figure)));
                }
            }
        }
        if (obstacle.isEmpty()) {
            timeAgainstFlops(results).ifPresent(figure -> page.append(image("Time against flops", figure)));
        }
        List<String> details =
                results.keys().stream().filter(key -> !MACHINE.contains(key)).toList();
        return page.append(Html.format(Table.of("All cases", details, results.rows())))
                .append("<script>\n" + Resources.text(Report.class, "report.js") + "</script>\n</html>\n")
                .toString();
    }

    private static List<Row> machines(Results results) {
        Map<String, Row> distinct = new LinkedHashMap<>();
        results.rows().stream()
                .filter(row -> !row.hasFailed())
                .forEach(row -> distinct.putIfAbsent(Results.label(row, RUN_AND_MACHINE), row));
        return List.copyOf(distinct.values());
    }

    private static Optional<Figure> timeAgainstFlops(Results results) {
        Plot plot = new Plot(Plot.Axis.log("flops"), Plot.Axis.log("seconds to factor"));
        List<String> keys = results.contenderKeys().contains(Results.RUN)
                ? List.of(Results.RUN, Column.METHOD.key())
                : Column.keys(Column.METHOD);
        for (String series : results.labels(keys)) {
            plot.add(
                    series,
                    Plot.Style.POINTS,
                    results.rows().stream()
                            .filter(row ->
                                    !row.hasFailed() && Results.label(row, keys).equals(series))
                            .map(row -> new Plot.Point(
                                    row.number(Column.FLOPS).orElse(0),
                                    row.number(Column.FACTOR_S).orElse(0)))
                            .toList());
        }
        return plot.figure();
    }

    private static String image(String title, Figure figure) {
        String data = Base64.getEncoder().encodeToString(FigureFiles.svg(figure).getBytes(UTF_8));
        return "<h3>" + title + "</h3>\n<img alt=\"" + title + "\" src=\"data:image/svg+xml;base64," + data + "\">\n";
    }
}
