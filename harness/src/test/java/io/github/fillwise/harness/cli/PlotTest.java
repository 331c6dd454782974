package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.harness.Programs;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest extends CommandTest {
    private static final String HEADER = "matrix,n,ordering,method,threads,status,factor_s,backward_error,gain\n";
    private static final String AWKWARD = "a_b%&$#{}~^\\<i>";

    /** The ratios to the best are 1, 3, 1 and a failure for row, and 2, 1, 1 and 1 for the other. */
    private String results() {
        return file("r.csv", HEADER + """
                NAME,10,amd,row,1,ok,1,0,-1
                NAME,10,amd,[x]_1,1,ok,2,1e-16,1
                third,1000,amd,row,1,ok,8,1e-15,1
                third,1000,amd,[x]_1,1,ok,8,1e-14,1
                second,100,amd,row,1,ok,12,1e-16,1
                second,100,amd,[x]_1,1,ok,4,1e-16,1
                fourth,5000,amd,row,1,timeout,,,
                fourth,5000,amd,[x]_1,1,ok,50,1e-16,1
                """.replace("NAME", AWKWARD));
    }

    private String tex(String options, String... files) throws IOException {
        succeed("plot --out " + path("p.tex") + " " + options, files);
        return Files.readString(folder.resolve("p.tex"));
    }

    /** The coordinates of each plot whose options contain this text. */
    private static List<String> plots(String tex, String option) {
        return Pattern.compile("\\\\addplot\\[(.*)] coordinates \\{([^}]*)}")
                .matcher(tex)
                .results()
                .filter(plot -> plot.group(1).contains(option))
                .map(plot -> plot.group(2).replaceAll("\\s", ""))
                .toList();
    }

    @Test
    void aProfileKeepsFailuresInTheDenominator() throws IOException {
        assertThat(plots(tex("--measure factor_s --x-max 4", results()), "const plot"))
                .containsExactly("(1,0)(1,0.25)(1,0.5)(3,0.75)(4,0.75)", "(1,0)(1,0.25)(1,0.5)(1,0.75)(2,1)(4,1)");
    }

    @Test
    void aScatterPlotSetsContendersAgainstTheBaselineAndNamesTheFarthest() throws IOException {
        String tex = tex("--kind scatter --baseline row --names 2", results());
        assertThat(plots(tex, "only marks")).containsExactly("(1,2)(8,8)(12,4)");
        assertThat(plots(tex, "red,128")).singleElement().asString().matches("\\((.+),\\1\\)\\((.+),\\2\\)");
        assertThat(tex)
                .contains("axis cs:12,4) {second}", "{a\\_b\\%\\&\\$\\#", "{y = x}")
                .doesNotContain("third");
    }

    @Test
    void aScatterPlotSaysWhatItCannotShow() throws IOException {
        String options = "--kind scatter --x n --measure backward_error --x-max 2000";
        assertThat(succeed("plot " + options, results(), "--out", path("p.tex")).err())
                .contains(
                        "no backward_error are not drawn: 1",
                        "logarithmic axis are not drawn: 1",
                        "limits are not drawn: 1");
        assertThat(plots(tex(options + " --y-scale linear", results()), "only marks"))
                .containsExactly("(10,0)(1000,1e-15)(100,1e-16)", "(10,1e-16)(1000,1e-14)(100,1e-16)");
    }

    @Test
    void scalingCurvesRunFromLeftToRight() throws IOException {
        assertThat(plots(tex("--kind scaling", results()), ""))
                .containsExactly("(10,1)(100,12)(1000,8)", "(10,2)(100,4)(1000,8)(5000,50)");
    }

    @Test
    void aCurveOverThreadsFollowsOneMatrixThroughTheFiles() throws IOException {
        String tex = tex(
                "--kind scaling --x threads",
                file("t4.csv", HEADER + "a,9,amd,row,4,ok,3,0,0\nb,7,amd,row,4,ok,2,0,0\n"),
                file("t1.csv", HEADER + "a,9,amd,row,1,ok,8,0,0\nb,7,amd,row,1,ok,6,0,0\n"));
        assertThat(plots(tex, "")).containsExactly("(1,8)(4,3)", "(1,6)(4,2)");
        assertThat(tex).contains("xtick={1,4}");
    }

    @Test
    void runsOfTheSameCasesAreContenders() throws IOException {
        String tex = tex(
                "--kind scatter",
                file("before.csv", HEADER + "a,9,amd,row,1,ok,3,0,0\n"),
                file("after.csv", HEADER + "a,9,amd,row,1,ok,2,0,0\n"));
        assertThat(plots(tex, "only marks")).containsExactly("(3,2)");
        assertThat(tex).contains("xlabel={before: time to factor (s)}", "ylabel={after: time to factor (s)}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"profile", "scatter", "scaling"})
    void eachKindIsWrittenInTheFormatOfItsName(String kind) throws Exception {
        String title = "Größe α <b>&";
        for (String name : List.of("p.pdf", "p.svg", "p.PNG")) {
            succeed(
                    "plot --width 10 --kind " + kind,
                    results(),
                    "--title",
                    title,
                    "--x-label",
                    "∇ 行列",
                    "--out",
                    path(name));
        }
        try (PDDocument pdf = Loader.loadPDF(new File(path("p.pdf")))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(title, "[x]_1");
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 2.54).isBetween(9.98, 10.02);
            PDResources page = pdf.getPage(0).getResources();
            PDResources drawing = ((PDFormXObject)
                            page.getXObject(page.getXObjectNames().iterator().next()))
                    .getResources();
            assertThat(drawing.getXObjectNames()).isEmpty();
            assertThat(drawing.getFontNames()).isNotEmpty();
            for (COSName font : drawing.getFontNames()) {
                assertThat(drawing.getFont(font).isEmbedded()).isTrue();
            }
        }
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new File(path("p.svg")))
                        .getDocumentElement()
                        .getTextContent())
                .contains(title, "∇ 行列", "[x]_1");
        BufferedImage png = ImageIO.read(new File(path("p.PNG")));
        assertThat(png.getWidth() / 10.0 * 2.54).as("dots to the inch").isGreaterThan(300);
        assertThat(IntStream.of(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                        .anyMatch(pixel -> pixel == 0xFF0072B2))
                .as("the first series' blue")
                .isTrue();
    }

    @Test
    void figuresGoThroughPdflatexAndFitAColumn() throws Exception {
        Programs.assumeInstalled("pdflatex");
        succeed("plot", results(), "--title", AWKWARD, "--out", path("a.tex"));
        succeed("plot --kind scatter", results(), "--y-label", AWKWARD, "--out", path("b.tex"));
        // These limits leave points thousands of frames away.
        succeed("plot --kind scaling --x-scale linear --x-min 9.99 --x-max 10.01", results(), "--out", path("c.tex"));
        succeed("plot", results(), "--out", path("d.pdf"));
        succeed("spy grid2d:4 --out", path("e.pdf"));
        file("paper.tex", """
                \\documentclass{article}\\usepackage{pgfplots}\\textwidth=8.6cm\\parindent=0pt
                \\begin{document}\\input{a}\\par\\input{b}\\par\\input{c}\\par
                \\includegraphics{d}\\par\\includegraphics[width=8cm]{e}\\end{document}
                """);
        assertThat(Programs.run(
                        folder, Map.of(), "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"))
                .contains("Output written on paper.pdf")
                .doesNotContain("Overfull", "pdfTeX warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | --x n                                 | --x needs --kind
            2 | --baseline row                        | --baseline needs --kind scatter
            2 | --kind scatter --baseline rows        | no contender rows; there are row, [x]_1
            2 | --kind scatter --where method=row     | the only contender
            2 | --x-min 0                             | add --x-scale linear
            2 | --y-min 1 --y-max 1                   | --y-min must be below --y-max
            2 | --y-max NaN                           | must be finite
            2 | --width 0                             | --width must be from
            1 | --measure factor                      | has no column factor
            1 | --kind scaling --x method             | has a number under method
            1 | --measure gain                        | negative values
            1 | --where status=timeout                | nothing to draw
            1 | --kind scaling --measure gain --where gain=-1 | logarithmic axis
            """)
    void whatCannotBeDrawnIsRefused(int status, String options, String message) {
        assertThat(failure(status, "plot " + options, results(), "--out", path("p.tex")))
                .contains(message);
        assertThat(folder.resolve("p.tex")).doesNotExist();
    }
}
