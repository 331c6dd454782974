package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.harness.Programs;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PaperTablesTest extends CommandTest {
    private static final String HEADER =
            "matrix,n,ordering,method,status,nnz_l,analyze_s,factor_s,solve_s,factor_spread_s,analyze_spread_s\n";

    private String results() {
        return file("r.csv", HEADER + """
                p,1200,mine:k=3,a,ok,2000000,1,0.100,1,0.010,0
                p,1200,amd,a,ok,4000000,1,0.108,1,0.001,0
                p,1200,rcm,a,ok,8000000,1,0.400,1,0.001,0.5
                q,50000,mine:k=3,a,ok,9000,1,2,1,0.1,0
                q,50000,amd,a,ok,9000,1,4,1,0.1,0
                q,50000,rcm,a,ok,9001,1,1,1,0.1,0
                """);
    }

    @Test
    void whatIsWithinTheSpreadOfTheBestIsBoldToo() {
        assertThat(succeed("table", results()).out())
                .contains("| p | **0.100** | **0.108** | 0.400 |", "| q | 2 | 4 | **1** |");
        assertThat(succeed("table --baseline amd", results()).out()).contains("| p | **0.926** | **1.00** | 3.70 |");
        assertThat(succeed("table --measure total_s", results()).out())
                .contains("| p | **2.10** | **2.11** | **2.40** |");
        assertThat(succeed("table --measure nnz_l", results()).out()).contains("| q | **9,000** | **9,000** | 9,001 |");
    }

    @Test
    void theBaselineMayBeTheBestOfSeveral() {
        assertThat(succeed("table --baseline amd,rcm --show mine:k=3 --summary mean,least,greatest", results())
                        .out())
                .contains("as a ratio to the best of amd, rcm", "| p | 0.926 |\n| q | 2.00 |\n")
                .contains(
                        "| geometric mean (2 of 2) | 1.36 |\n| least (2 of 2) | 0.926 |\n| greatest (2 of 2) | 2.00 |");
    }

    @Test
    void aBaselineThatFailedLeavesTheOthers() {
        String results = file("f.csv", HEADER + "p,1,x,a,ok,1,1,3,1,,\np,1,y,a,memory,,,,,,\np,1,z,a,ok,1,1,2,1,,\n");
        assertThat(succeed("table --baseline y --baseline z --show x", results).out())
                .contains("| geometric mean (1 of 1) | 1.50 |");
    }

    @Test
    void measuresStandSideBySideWithUnitsDescriptionsAndNewNames() {
        assertThat(succeed(
                                "table --measure nnz_l,factor_s --describe n --unit ms,nnz_l=millions --show mine:k=3,amd"
                                        + " --rename mine:k=3=k=3 --rename nnz_l=fill --rename matrix=Problem --rename p=plate",
                                results())
                        .out())
                .contains(
                        "| Problem | n | fill (millions): k=3 | fill (millions): amd | factor (ms): k=3 | factor (ms): amd |",
                        "| plate | 1,200 | **2.00** | 4.00 | **100** | **108** |",
                        "| geometric mean (2 of 2) |  | **0.134** | 0.190 | **447** | 657 |");
    }

    @Test
    void groupedHeadingsCompileAndStayText() throws Exception {
        succeed(
                "table --measure nnz_l,factor_s --describe n --rename nnz_l=50%_&_$ --rename amd=\\bad{ --rename rcm=αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩµ×·ᵀ",
                results(), "--out", path("t.tex"));
        assertThat(folder.resolve("t.tex"))
                .content()
                .contains(
                        "\\ensuremath{\\lambda}",
                        "\\ensuremath{\\Omega}",
                        " & & \\multicolumn{3}{c}{50\\%\\_\\&\\_\\$}",
                        "\\cmidrule(lr){3-5}\\cmidrule(lr){6-8}");
        Programs.assumeInstalled("pdflatex");
        file("paper.tex", "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\\input{t}\\end{document}\n");
        assertThat(Programs.run(
                        folder, Map.of(), "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"))
                .contains("Output written on paper.pdf");
    }

    @Test
    void whatCannotBeDoneIsNamed() {
        assertThat(failure(1, "table --rename adm=AMD", results())).contains("adm", "did you mean amd?");
        assertThat(failure(2, "table --rename amd", results())).contains("OLD=NEW");
        assertThat(failure(2, "table --unit MB", results())).contains("suits none", "factor_s");
        assertThat(failure(2, "table --unit hours", results())).contains("no unit 'hours'", "ms");
        assertThat(failure(1, "table --describe nnz_l", results())).contains("nnz_l cannot describe p");
        assertThat(failure(2, "table", results(), "--out", path("t.pdf"))).contains(".pdf", ".tex");
        assertThat(failure(2, "table --format markdown", results(), "--out", path("t.tex")))
                .contains("promises");
        assertThat(failure(2, "report", results(), "--out", path("r.md"))).contains(".html");
        assertThat(failure(1, "table --show amf", results())).contains("no column amf to show");
    }

    @Test
    void severalFilesAreToldApartByTheirNamesOrTheirFolders() throws Exception {
        String old = file("old.csv", HEADER + "p,1,amd,a,ok,1,1,3,1,,\n");
        String now = file("new.csv", HEADER + "p,1,amd,a,ok,1,1,2,1,,\n");
        assertThat(succeed("table", old, now).out()).contains("| matrix | old | new |", "| p | 3 | **2** |");
        assertThat(succeed("report", old, now).out()).contains(">old</th>", ">new</th>", "<td>new</td>");
        Files.createDirectories(folder.resolve("laptop"));
        String namesake = file("laptop/old.csv", HEADER + "p,1,amd,a,ok,1,1,9,1,,\n");
        assertThat(succeed("table", old, namesake).out()).contains("/old | laptop/old |", "| p | **3** | 9 |");
        assertThat(succeed("table", old, old).out()).contains("| old-1 | old-2 |");
    }

    @Test
    void filesThatShareNoMatrixArePartsOfOneComparison() {
        String first = file("1.csv", HEADER + "p,1,amd,a,ok,1,1,2,1,,\n");
        String second = file("2.csv", HEADER + "q,1,amd,a,ok,1,1,8,1,,\n");
        assertThat(succeed("table", first, second).out()).contains("| geometric mean (2 of 2) | 4");
    }
}
