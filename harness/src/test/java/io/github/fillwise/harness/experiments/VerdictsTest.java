package io.github.fillwise.harness.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.tables.Markdown;
import io.github.fillwise.matrices.Generators;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
    @ParameterizedTest
    @CsvSource({
        "EXACT, 100, 100, MATCHES",
        "EXACT, 101, 100, DIFFERS",
        "FILL, 100, 100, MATCHES",
        "FILL, 101, 100, SAME_TREND",
        "FILL, 85, 100, SAME_TREND",
        "FILL, 116, 100, DIFFERS",
        "ESTIMATE, 105, 100, MATCHES",
        "ESTIMATE, 94, 100, SAME_TREND",
        "ESTIMATE, 125, 100, SAME_TREND",
        "ESTIMATE, 74, 100, DIFFERS",
        "ESTIMATE, 20, 60, DIFFERS",
        "ESTIMATE, NaN, 60, UNAVAILABLE",
        "SPEED_UP, 3, 4, MATCHES",
        "SPEED_UP, 2.8, 4, SAME_TREND",
        "SPEED_UP, 0.95, 1.05, DIFFERS",
        "BOUND, 4, 4, SAME_TREND",
        "BOUND, 4.1, 4, DIFFERS",
        "DIRECTION, 5, 5, SAME_TREND",
        "DIRECTION, 4, 5, DIFFERS",
        "RANKING, 10, 10, SAME_TREND",
        "RANKING, 8, 10, SAME_TREND",
        "RANKING, 79, 100, DIFFERS"
    })
    void eachRuleDoesWhatItStates(Rule rule, double ours, double theirs, Verdict verdict) {
        assertThat(rule.judge(ours, theirs)).isEqualTo(verdict);
    }

    @Test
    void anExactValueIsComparedInThePrintedDigitsAndAMatchKeepsNoReason() {
        Reference printed = new Reference(new BigDecimal("1.250"), Origin.PUBLISHED, "");
        Claim close = Claim.of("x", Rule.EXACT, printed, 1.2504).because("why");
        Claim off = Claim.of("x", Rule.EXACT, printed, 1.2506).because("why");
        assertThat(close.verdict() + close.reason()).isEqualTo("MATCHES");
        assertThat(off.verdict() + off.reason()).isEqualTo("DIFFERSwhy");
    }

    @Test
    void tiesExplainOnlyACountWithinTheRelabellingsRange() {
        Graph path = Generators.tridiagonal(9).graph();
        Relabellings degreeOfFirst = Relabellings.of(path, graph -> graph.degree(0));
        assertThat(degreeOfFirst).isEqualTo(new Relabellings(1, 2));
        assertThat(degreeOfFirst.finding(2)).startsWith("ties can explain it");
        assertThat(degreeOfFirst.finding(3)).startsWith("outside the range of ties");
    }

    @Test
    void aCaseAgainstThePaperIsToldOnThePage() {
        Findings findings = new Findings("md-times");
        Sheet sheet = findings.sheet("Times.", "n", Unit.MILLISECONDS);
        sheet.put(100, "md-basic", 0.002);
        sheet.put(100, "md-reach", 0.001);
        sheet.put(400, "md-basic", 0.1);
        sheet.put(400, "md-reach", 0.3);
        findings.add(Comparisons.ranking(sheet));
        findings.add(Comparisons.noMore("reach wins", sheet, "md-reach", "md-basic"));
        assertThat(findings.claims).extracting(Claim::verdict).containsExactly(Verdict.DIFFERS, Verdict.DIFFERS);
        assertThat(new Page(findings).markdown("svg"))
                .contains("n = 400: md-reach takes 3.00 times as much as md-basic here, and 0.27 times in the paper")
                .doesNotContain("n = 100:");
        assertThat(Markdown.format(SheetTable.of(sheet)))
                .contains(
                        "| n | md-basic (ms) | md-basic, published (ms) |",
                        "| 100 | 2.00 | 176 |",
                        "| 400 | 100.00 | 8,833 |");
    }

    @Test
    void aSlopeIgnoresTheSmallerSizes() {
        Sheet sheet = new Findings("grid").sheet("", "n", Unit.ENTRIES);
        for (int n = 1; n <= 64; n *= 2) {
            sheet.put(n, "cubic", n < 8 ? 1000 : 5 * Math.pow(n, 3));
        }
        assertThat(Comparisons.slope(sheet, "cubic")).isCloseTo(3, within(1e-12));
    }

    @Test
    void theTemperaturesAgreeWithSciPyAndAreNeverCalledPublished(@TempDir Path folder) {
        Findings findings = new Findings("heat");
        HeatExperiment.temperatures(findings);
        WriteUp.write(findings, folder, "svg");
        Index.write(folder);
        assertThat(CsvReader.read(folder.resolve("heat.csv")).rows())
                .hasSize(12)
                .allMatch(row -> row.text("published").isEmpty()
                        && row.text("recomputed").equals(row.text("ours")));
        assertThat(folder.resolve("heat.md"))
                .content()
                .contains("| Recomputed |")
                .doesNotContain("| Published |");
        assertThat(folder.resolve("index.md")).content().contains("| All |  |  | matches: 12 |");
        assertThat(folder.resolve("heat-plate.svg")).content().contains("t = 10", "data:image/png");
    }
}
