package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.fillwise.harness.diff.MeanRatio;
import io.github.fillwise.harness.results.Row;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiffTest extends CommandTest {
    private static final String HEADER = "matrix,ordering,method,status,nnz_l,factor_s,factor_spread_s,checksum\n";

    private String before() {
        return file("before.csv", HEADER + """
                p,amd,a,ok,10,4,0.1,
                q,amd,a,ok,10,1,0.3,
                r,amd,a,ok,10,1,0.1,
                s,amd,a,timeout,,,,
                t,amd,a,ok,0,1,0.1,
                u,amd,a,ok,10,1,0.1,
                """);
    }

    private String after() {
        return file("after.csv", HEADER + """
                r,amd,a,ok,11,1.6,0.1,
                q,amd,a,ok,10,1.25,0.1,
                p,amd,a,ok,10,1,0.1,
                s,amd,a,ok,10,1,0.1,
                t,amd,a,memory,,,,
                v,amd,a,ok,10,1,0.1,
                """);
    }

    @Test
    void casesArePairedByNameAndJudgedAgainstTheirSpread() throws Exception {
        Row diff = json("diff --measure factor_s", before(), after());
        assertThat(number(diff, "ratio")).isCloseTo(Math.cbrt(0.25 * 1.25 * 1.6), within(1e-14));
        assertThat(number(diff, "low")).isBetween(0.25 - 1e-12, 0.5);
        assertThat(number(diff, "high")).isBetween(1.25, 1.6 + 1e-12);
        assertThat(Stream.of("wins", "ties", "losses", "fixed", "broken", "unpaired")
                        .map(diff::text))
                .containsExactly("1", "1", "1", "1", "1", "2");
        JsonNode first = new ObjectMapper()
                .readTree(succeed("diff --json", before(), after()).out())
                .get("cases")
                .get(0);
        assertThat(first.toString())
                .isEqualTo("{\"matrix\":\"p\",\"before\":4.0,\"after\":1.0,\"ratio\":0.25,\"outcome\":\"win\"}");
    }

    @Test
    void theTextGivesEachRatioAndWhatWasLeftOut() {
        assertThat(succeed("diff", before(), after()).out())
                .containsPattern("q +1 +1.25 +1.25 +tie")
                .contains("Geometric mean 0.794 over 3 of 7 cases", "Not counted: 1 fixed, 1 broken, 2 unpaired.");
    }

    @Test
    void countsTieOnlyWhenEqualAndAFileTiesWithItself() {
        Row counts = json("diff --measure nnz_l", before(), after());
        assertThat(Stream.of("wins", "ties", "losses").map(counts::text)).containsExactly("0", "2", "1");
        Row same = json("diff --measure nnz_l", before(), before());
        assertThat(Stream.of("ratio", "low", "high", "ties").map(same::text)).containsExactly("1.0", "1.0", "1.0", "5");
    }

    @Test
    void oneMethodAgainstAnotherInOneFileOrTwo() {
        String a = "p,amd,a,ok,1,1,,\np,auto,a,ok,1,2,,\n";
        String auto = "p,amd,auto,ok,1,2,,\np,auto,auto,ok,1,16,,\n";
        String both = file("both.csv", HEADER + a + auto);
        assertThat(number(json("diff --before a --after method=auto", both), "ratio"))
                .isCloseTo(4, within(1e-12));
        assertThat(number(json("diff --before amd/a --after auto/auto", both), "ratio"))
                .isCloseTo(16, within(1e-12));
        assertThat(number(json("diff --where ordering=amd", both), "ratio")).isCloseTo(2, within(1e-12));
        assertThat(number(json("diff", file("a.csv", HEADER + a), file("b.csv", HEADER + auto)), "ratio"))
                .isCloseTo(4, within(1e-12));
        assertThat(failure(2, "diff --before a --after auto", both)).contains("ordering=auto or method=auto");
        assertThat(failure(1, "diff --before a --after c", both)).contains("no ordering, method or label c");
        assertThat(failure(2, "diff", both)).contains("--before", "amd/a");
    }

    @Test
    void doubtsAreSaid() {
        String old = file("a.csv", HEADER + "p,amd,a,ok,1,1,0,abc\n");
        assertThat(succeed("diff", old, file("b.csv", HEADER + "p,amd,a,ok,1,2,0,def\n"))
                        .err())
                .contains("different entries in p", "No spread was measured for 1");
        assertThat(failure(1, "diff", old, file("c.csv", HEADER + "q,amd,a,ok,1,2,0,\n")))
                .contains("no matrix in common");
    }

    @Test
    void theExtensionChoosesTheFormat() {
        Map.of(
                        "d.tex",
                        "\\begin{tabular}",
                        "d.md",
                        "| p | 4 | 1 | 0.250 | win |",
                        "d.csv",
                        "p,4.0,1.0,0.25,win",
                        "d.json",
                        "\"wins\":1")
                .forEach((name, sign) -> {
                    succeed("diff", before(), after(), "--out", path(name));
                    assertThat(folder.resolve(name)).content().contains(sign);
                });
        assertThat(failure(2, "diff", before(), after(), "--out", path("d.pdf")))
                .contains(".pdf");
    }

    /** For normal logarithms the interval is the mean ± 1.96 standard errors. Copies of one case add no evidence. */
    @Test
    void theIntervalIsThatOfNormalTheoryAndTreatsAMatrixAsOneWitness() {
        double[] logs = new Random(5).doubles(200).map(u -> 0.3 * (u - 0.4)).toArray();
        double mean = DoubleStream.of(logs).average().orElseThrow();
        double error = Math.sqrt(
                        DoubleStream.of(logs).map(x -> (x - mean) * (x - mean)).sum())
                / logs.length;
        for (int copies : new int[] {1, 6}) {
            MeanRatio found = MeanRatio.of(DoubleStream.of(logs)
                    .mapToObj(x -> DoubleStream.generate(() -> Math.exp(x))
                            .limit(copies)
                            .toArray())
                    .toList());
            assertThat(Math.log(found.low())).isCloseTo(mean - (1.96 * error), within(0.1 * error));
            assertThat(Math.log(found.high())).isCloseTo(mean + (1.96 * error), within(0.1 * error));
        }
    }
}
