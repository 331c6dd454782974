package io.github.fillwise.harness.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.harness.plots.Figure;
import io.github.fillwise.harness.plots.Plot;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.Numbers;
import io.github.fillwise.harness.text.Resources;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What one experiment measured, beside what was published, and the verdicts that follow. */
public final class Findings {
    /** Two published times count as ranked only if they differ by this factor. */
    private static final double CLEAR_GAP = 2;

    private static final double AGREEING_SHARE = 0.8;
    private static final Results PUBLISHED =
            CsvReader.parse(Resources.text(Findings.class, "published.csv").getBytes(UTF_8), "published.csv");

    /** One value of one series. */
    record Measurement(String problem, String series, double ours, OptionalDouble published) {}

    /** One statement of a paper, checked. */
    public record Claim(String subject, String published, String ours, Verdict verdict, String reason) {}

    final String name;
    final List<Measurement> measurements = new ArrayList<>();
    final List<Claim> claims = new ArrayList<>();
    final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<List<String>, Row> published = new LinkedHashMap<>();

    Findings(String name) {
        this.name = name;
        PUBLISHED.rows().stream()
                .filter(row -> row.text("experiment").equals(name))
                .forEach(row -> published.put(List.of(row.text("case"), row.text("series")), row));
    }

    public List<Claim> claims() {
        return List.copyOf(claims);
    }

    List<String> sources() {
        return published.values().stream()
                .map(row -> row.text("source"))
                .distinct()
                .toList();
    }

    void measured(Object problem, String series, double ours) {
        Row row = published.getOrDefault(List.of(problem.toString(), series), new Row());
        measurements.add(new Measurement(problem.toString(), series, ours, row.number("value")));
    }

    /** A measurement that is a claim too. {@code reason} is shown unless it matches. */
    void measuredAndCompared(Object problem, String series, double ours, double matching, double near, String reason) {
        measured(problem, series, ours);
        compare(
                problem + ", " + series,
                published.get(List.of(problem.toString(), series)),
                ours,
                matching,
                near,
                reason);
    }

    void compare(String subject, double ours, double matching, double near, String reason) {
        compare(subject, published.get(List.of(subject, "")), ours, matching, near, reason);
    }

    /** Must agree in every digit that was published. */
    void exact(String subject, double ours) {
        BigDecimal theirs = new BigDecimal(published.get(List.of(subject, "")).text("value"));
        String rounded = BigDecimal.valueOf(ours)
                .setScale(theirs.scale(), RoundingMode.HALF_EVEN)
                .toPlainString();
        claim(
                subject,
                theirs.toPlainString(),
                rounded,
                rounded.equals(theirs.toPlainString()) ? Verdict.MATCHES : Verdict.DIFFERS,
                "");
    }

    void atMost(String subject, double ours) {
        double bound = published.get(List.of(subject, "")).number("value").orElseThrow();
        claim(
                subject,
                "at most about " + Numbers.format(bound),
                Numbers.format(ours),
                ours <= bound ? Verdict.MATCHES : Verdict.DIFFERS,
                "");
    }

    private void compare(String subject, Row row, double ours, double matching, double near, String reason) {
        claim(
                subject,
                row.text("value"),
                Numbers.format(ours).replace(",", ""),
                Verdict.of(ours, row.number("value").orElseThrow(), matching, near),
                reason);
    }

    void claim(String subject, String theirs, String ours, Verdict verdict, String reason) {
        claims.add(new Claim(subject, theirs, ours, verdict, verdict == Verdict.MATCHES ? "" : reason));
    }

    void unavailable(String matrix) {
        claim(matrix, "", "", Verdict.UNAVAILABLE, "the matrix could not be had");
    }

    /** Times from other machines are compared by their order alone, within each problem. */
    void compareRanking(String reason) {
        int pairs = 0;
        int agreeing = 0;
        for (Measurement fast : measurements) {
            for (Measurement slow : measurements) {
                if (fast.problem().equals(slow.problem())
                        && CLEAR_GAP * fast.published().orElse(Double.NaN)
                                < slow.published().orElse(Double.NaN)) {
                    pairs++;
                    agreeing += fast.ours() < slow.ours() ? 1 : 0;
                }
            }
        }
        Verdict verdict = Verdict.trend(agreeing >= AGREEING_SHARE * pairs);
        if (pairs > 0) {
            claim(
                    "pairs of times that differ twofold",
                    pairs + " pairs",
                    agreeing + " in the same order",
                    verdict,
                    verdict == Verdict.DIFFERS ? reason : "");
        }
    }

    /** The exponent of a series's growth over the larger half of its problems. */
    void compareSlope(String series, String reason) {
        List<Plot.Point> points = points(series, measurement -> OptionalDouble.of(measurement.ours()));
        Plot.Point from = points.get((points.size() - 1) / 2);
        Plot.Point to = points.get(points.size() - 1);
        compare("slope of " + series, Math.log(to.y() / from.y()) / Math.log(to.x() / from.x()), 0.12, 0.3, reason);
    }

    /** The geometric mean, over the problems, of one series divided by another. */
    double meanRatio(String series, String other) {
        Function<String, Double> meanLog = wanted -> measurements.stream()
                .filter(m -> m.series().equals(wanted))
                .mapToDouble(m -> Math.log(m.ours()))
                .average()
                .orElse(Double.NaN);
        return Math.exp(meanLog.apply(series) - meanLog.apply(other));
    }

    /** Plots each series, ours and the published, against its problems, which must be numbers. */
    void plot(Plot.Axis x, Plot.Axis y) {
        Plot plot = new Plot(x, y);
        for (String series :
                measurements.stream().map(Measurement::series).distinct().toList()) {
            plot.add(series, Plot.Style.LINE, points(series, measurement -> OptionalDouble.of(measurement.ours())));
            plot.add(series + ", published", Plot.Style.REFERENCE, points(series, Measurement::published));
        }
        figure("", plot);
    }

    /** Plots our values against the published ones, for problems that are not numbers. */
    void plotAgainstPublished(String quantity) {
        Plot plot = new Plot(Plot.Axis.log("published " + quantity), Plot.Axis.log("our " + quantity));
        for (String series :
                measurements.stream().map(Measurement::series).distinct().toList()) {
            plot.add(
                    series,
                    Plot.Style.POINTS,
                    measurements.stream()
                            .filter(m -> m.series().equals(series))
                            .map(m -> new Plot.Point(m.published().orElse(0), m.ours()))
                            .toList());
        }
        figure("", plot);
    }

    void figure(String suffix, Plot plot) {
        plot.figure().ifPresent(figure -> figures.put(name + suffix, figure));
    }

    private List<Plot.Point> points(String series, Function<Measurement, OptionalDouble> value) {
        return measurements.stream()
                .filter(m -> m.series().equals(series) && value.apply(m).isPresent())
                .map(m -> new Plot.Point(
                        Double.parseDouble(m.problem()), value.apply(m).getAsDouble()))
                .toList();
    }
}
