package io.github.fillwise.harness.tables;

import io.github.fillwise.harness.results.Measurement;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The cells of a comparison that show one measure. The least in each row is bold, and so is whatever ties with it. */
final class MeasureBlock {
    private final Grid grid;
    private final List<String> columns;
    private final List<String> baseline;
    private final Unit unit;

    MeasureBlock(Grid grid, List<String> columns, List<String> baseline, Unit unit) {
        this.grid = grid;
        this.columns = columns;
        this.baseline = baseline;
        this.unit = unit;
    }

    String heading(Names names) {
        return baseline.isEmpty() ? unit.heading(names.of(grid.measure())) : names.of(grid.measure());
    }

    List<Table.Cell> cells(String row) {
        return cells(column -> figure(row, column), column -> grid.gap(row, column));
    }

    List<Table.Cell> cells(Summary summary) {
        List<String> solved = solvedByAll();
        return cells(
                column -> summary.of(solved.stream()
                        .map(row -> figure(row, column).orElseThrow())
                        .toList()),
                column -> "-");
    }

    /** The rows that a summary covers, so that no column gains by failing on a hard one. */
    List<String> solvedByAll() {
        return grid.rowLabels().stream()
                .filter(row -> columns.stream()
                        .allMatch(column -> figure(row, column)
                                .filter(figure -> figure.value() > 0)
                                .isPresent()))
                .toList();
    }

    private List<Table.Cell> cells(Function<String, Optional<Measurement>> figures, UnaryOperator<String> gaps) {
        Optional<Measurement> least = Summary.LEAST.of(columns.stream()
                .flatMap(column -> figures.apply(column).stream())
                .toList());
        return columns.stream()
                .map(column -> figures.apply(column)
                        .map(figure -> cell(figure, columns.size() > 1 && figure.ties(least.orElseThrow())))
                        .orElseGet(() -> Table.Cell.of(gaps.apply(column))))
                .toList();
    }

    private Table.Cell cell(Measurement figure, boolean best) {
        Table.Cell plain = baseline.isEmpty() ? unit.cell(figure.value()) : Table.Cell.toThreeDigits(figure.value());
        return new Table.Cell(plain.text(), plain.value(), best);
    }

    private Optional<Measurement> figure(String row, String column) {
        double divisor = baseline.isEmpty()
                ? 1
                : baseline.stream()
                        .flatMapToDouble(base -> grid.value(row, base).stream())
                        .min()
                        .orElse(Double.NaN);
        return grid.measurement(row, column)
                .map(figure -> figure.dividedBy(divisor))
                .filter(figure -> Double.isFinite(figure.value()));
    }
}
