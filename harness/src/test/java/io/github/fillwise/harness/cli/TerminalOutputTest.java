package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.ZeroPolicy;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Csv;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import io.github.fillwise.harness.run.Protocol;
import io.github.fillwise.harness.run.Timing;
import io.github.fillwise.harness.sweep.CaseTable;
import io.github.fillwise.harness.sweep.Summary;
import io.github.fillwise.harness.sweep.Tour;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TerminalOutputTest extends CommandTest {
    private static void assertFits(String text) {
        assertThat(text.lines().filter(line -> line.length() > 80)).isEmpty();
    }

    private static Row solved(String matrix, String ordering, String method, long entries, double factorSeconds) {
        return new Case(matrix, ordering, method)
                .toRow()
                .set(Column.STATUS, Status.OK)
                .set(Column.NNZ_L, entries)
                .set(Column.FACTOR_S, factorSeconds);
    }

    private static Row failed(String matrix, String ordering, String method) {
        return new Case(matrix, ordering, method).toRow().set(Column.STATUS, Status.INAPPLICABLE);
    }

    @Test
    void everyHelpFits() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Set<String> commands = Main.parser(new Context(nowhere, nowhere, environment()))
                .getSubcommands()
                .keySet();
        assertThat(commands).contains("compare");
        commands.forEach(command -> assertFits(succeed(command, "--help").out()));
        assertFits(succeed("--help").out());
    }

    @Test
    void theTourCoversTheProjectFitsAndIsAWholeSweep() {
        // To save time, a tiny matrix stands in for all cases but the last, which the command itself runs.
        Protocol protocol = new Protocol(new Settings(1, 1), ZeroPolicy.KEPT, new Timing.Exactly(1), 0);
        CaseRunner runner = new CaseRunner(new MatrixSource(environment()), protocol, row -> {});
        Tour.CASES.forEach(runner::validate);
        List<Row> earlier = Tour.CASES.stream()
                .limit(Tour.CASES.size() - 1L)
                .map(job -> runner.run(new Case("grid2d:4", job.ordering(), job.method()))
                        .setAll(job.toRow()))
                .toList();
        file("r.csv", Csv.format(Column.keys(Column.values()), earlier));
        Outcome tour = succeed("compare --repeat 1 --threads 1 --resume --out", path("r.csv"));
        assertThat(tour.err()).contains("Wrote 1 row,");
        assertFits(tour.out());
        assertThat(CsvReader.read(folder.resolve("r.csv")).rows()).allMatch(Row::isOk);
        assertThat(tour.out()
                        .substring(tour.out().indexOf("Geometric means"))
                        .lines()
                        .map(line -> line.replaceFirst(" .*", "")))
                .contains(
                        "md-basic",
                        "md-reach",
                        "md-mass",
                        "md-multiple",
                        "md-external",
                        "mmd",
                        "rcm",
                        "amd",
                        "amf",
                        "nd")
                .contains("row", "column", "submatrix", "frontal", "multifrontal", "supernodal");
        succeed("merge --out", path("m.csv"), path("r.csv"));
    }

    @Test
    void aFileThatTheEarlierDefaultsBeganGoesOnWithThem() {
        CaseOptions nothingChosen = new CaseOptions();
        assertThat(nothingChosen
                        .defaultsBegunIn(List.of(failed("grid2d:150", "rcm", "column")))
                        .orElseThrow())
                .hasSize(30);
        assertThat(Tour.CASES)
                .allMatch(job ->
                        nothingChosen.defaultsBegunIn(List.of(job.toRow())).isEmpty());
    }

    @Test
    void longNamesFitAndLoseNothing() {
        String name = "long".repeat(40);
        Outcome outcome = succeed(
                "compare --methods none,row --repeat 1 --out",
                path("r.csv"),
                "--orderings=amd" + "+postorder".repeat(9),
                matrixFile(name + ".mtx", "1 2; 3 4"));
        assertFits(outcome.out());
        assertFits(outcome.err().replace(path("r.csv"), ""));
        assertThat(outcome.out().replaceAll("\\s", "")).contains(name, "amd" + "+postorder".repeat(9) + "/row");
    }

    @Test
    void hugeFiguresFit() {
        Row huge = solved("a", "md-external", "multifrontal", 987_654_321_098L, 98_765)
                .set(Column.FLOPS, 9e14);
        Stream.of(Column.ORDER_S, Column.ANALYZE_S, Column.SOLVE_S).forEach(phase -> huge.set(phase, 98_765.0));
        List<Row> rows = List.of(huge, failed("b", "md-external", "multifrontal"));
        assertFits(CaseTable.format(rows) + Summary.format(rows));
    }

    @Test
    void meansAreOverTheCasesThatAllSolved() {
        String summary = Summary.format(List.of(
                solved("a", "amd", "row", 2, 0.001),
                solved("b", "amd", "row", 8, 0.004),
                solved("c", "amd", "row", 1000, 9),
                solved("a", "nd", "row", 3, 0.002),
                solved("b", "nd", "row", 27, 0.002),
                failed("c", "nd", "row"),
                failed("a", "broken", "row")));
        assertThat(summary)
                .contains("over the 2 cases that every ordering solved", "over the 5 cases that every method solved")
                .containsPattern("(?m)^amd +4$")
                .containsPattern("(?m)^nd +9 +1 of 3$")
                .containsPattern("(?m)^broken +1 of 1$")
                // The fifth root of 1 · 4 · 9000 · 2 · 2 ms.
                .containsPattern("(?m)^row +10\\.8 +2 of 7$");
    }

    @Test
    void theSummaryCopesWithOneCaseOrNone() {
        assertThat(Summary.format(List.of(solved("a", "amd", "none", 7, 0))))
                .contains("over the 1 case that")
                .containsPattern("amd +7")
                .doesNotContain("method");
        assertThat(Summary.format(List.of(
                        solved("a", "amd", "row", 7, 1),
                        failed("a", "nd", "row"),
                        failed("b", "amd", "row"),
                        solved("b", "nd", "row", 7, 1))))
                .contains("no case was solved by every ordering");
        assertThat(Summary.format(List.of(failed("a", "amd", "row")))).contains("no case was solved by every method");
    }
}
