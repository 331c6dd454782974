package io.github.fillwise.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.harness.Browser;
import io.github.fillwise.harness.Programs;
import io.github.fillwise.harness.plots.FigureFiles;
import io.github.fillwise.harness.plots.PerformanceProfile;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Csv;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.tables.Grid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TablesTest extends CommandTest {
    private static final String RESULTS = """
            matrix,ordering,method,status,flops,analyze_s,factor_s,solve_s
            1138_bus,amd,a,ok,1000,1,2,1
            1138_bus,amd,<b>,ok,1000,1,8,1
            a&b%,amd,a,ok,20000,1,10.5,1
            a&b%,amd,<b>,ok,20000,1,5.25,1
            <script>,amd,a,timeout,,,,
            <script>,amd,<b>,ok,300,1,3,1
            '=1+1,amd,a,ok,5,1,1,1
            [x]\\~^{#$|é中,amd,a,ok,5,1,1,1
            """;

    private String results() {
        return file("r.csv", RESULTS);
    }

    @Test
    void ratiosBoldFailuresAndMeansOverWhatAllSolved() {
        assertThat(succeed("table --baseline a", results()).out())
                .contains(
                        "| 1138\\_bus | **1.00** | 4.00 |",
                        "| a&amp;b% | 1.00 | **0.500** |",
                        "| &lt;script&gt; | timeout | - |")
                .contains("| =1+1 | **1.00** | - |", "| geometric mean (2 of 5) | **1.00** | 1.41 |");
        assertThat(succeed("table --measure total_s --rows method --columns matrix --where matrix=1138_bus", results())
                        .out())
                .contains("| a | 4 |");
    }

    @Test
    void resultsThatWentThroughASpreadsheetGiveTheSameTable() throws IOException {
        String moved = RESULTS.lines()
                .map(line -> line.replaceFirst("(.*),(.*)", "$2,$1")
                        .replace(',', ';')
                        .replace('.', ','))
                .collect(Collectors.joining("\r\n"));
        Files.writeString(
                folder.resolve("s.csv"),
                "\ufeffMy results\r\n" + moved.replace("20000", "20.000") + "\r\n;;;;;;;\r\n",
                UTF_16LE);
        for (String measure : List.of("total_s", "flops")) {
            assertThat(succeed("table --measure", measure, path("s.csv")).out())
                    .isEqualTo(succeed("table --measure", measure, results()).out());
        }
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(failure(1, "table --measure nnz_l", results())).contains("has no column nnz_l");
        assertThat(failure(1, "table --where ordering=adm", results()))
                .contains("no row with ordering = adm", "did you mean amd?");
        assertThat(failure(1, "table --baseline c", results())).contains("no column c");
        assertThat(failure(1, "table --columns ordering", results())).contains("several rows", "differ in method");
        assertThat(failure(1, "report", file("h.csv", "matrix,ordering,method\n")))
                .contains("no column status");
        assertThat(failure(1, "table", file("sum.csv", RESULTS + "Total,,,,22310,7,30.75,7\n")))
                .contains("line 10", "no status");
    }

    @Test
    void aNameThatLooksLikeAFormulaIsGuardedAndReadBack() throws IOException {
        List<Row> rows = Stream.of("=1+1", "'=1+1", "@x", "-a,\"b\"")
                .map(name -> new Row().set(Column.MATRIX, name))
                .toList();
        String csv = Csv.format(List.of("matrix"), rows);
        assertThat(csv.lines().skip(1)).allMatch(line -> line.matches("\"?'.*"));
        assertThat(CsvReader.parse(csv.getBytes(UTF_8), "csv").rows())
                .extracting(row -> row.text("matrix"))
                .containsExactly("=1+1", "'=1+1", "@x", "-a,\"b\"");
    }

    @Test
    void aProfileKeepsFailuresInTheDenominator() {
        Grid grid = new Grid(CsvReader.read(Path.of(results())), List.of("matrix"), List.of("method"), "factor_s");
        assertThat(PerformanceProfile.curve(grid, "<b>", 9).stream().map(point -> point.x() + " " + point.y()))
                .containsExactly("1.0 0.0", "1.0 0.2", "1.0 0.4", "4.0 0.6", "9.0 0.6");
        assertThat(FigureFiles.svg(PerformanceProfile.of(grid).orElseThrow())).doesNotContain("<b>");
    }

    @Test
    void theLatexCompiles() throws Exception {
        Programs.assumeInstalled("pdflatex");
        succeed("table", results(), "--out", path("t.tex"));
        succeed("reproduce grid fronts --repeat 1 --out", folder.toString());
        file(
                "paper.tex",
                "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\\input{t}\n\n\\input{grid}\n\n\\input{fronts}\\end{document}\n");
        assertThat(Programs.run(
                        folder, Map.of(), "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"))
                .contains("Output written on paper.pdf");
    }

    @Test
    void theReportWorksInABrowserWithNoNetwork() throws Exception {
        Programs.assumeInstalled("chromium");
        String page = succeed("report", results()).out();
        assertThat(page).doesNotContain("http").containsOnlyOnce("<script>");
        file("report.html", page + """
                <script>
                addEventListener("load", () => {
                  const table = document.querySelectorAll("table")[2];
                  table.rows[0].cells[2].click();
                  const drawn = [...document.images].filter(image => image.naturalWidth > 0).length;
                  document.title = drawn + " " + [...table.tBodies[0].rows].map(row => row.cells[2].textContent);
                });
                </script>
                """);
        assertThat(Browser.load(folder.resolve("report.html"))).contains("<title>3 3,5.25,8,-,-</title>");
    }
}
