package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Csv;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.Resources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that each released commit wrote, and that must never be written anew. They came from
 * {@link #SWEEP} with {@code --repeat 2} on grid2d:6 and tridiagonal:9, and from {@code order grid2d:6 --ordering amd}.
 */
class ReleasedFilesTest extends CommandTest {
    private static final String SWEEP =
            "compare --orderings amd,rcm:start=20 --methods supernodal,lu,qr --threads 1 --repeat 1";
    private static final int OLD_ROWS = 12;

    static Stream<String> releases() {
        return Stream.of("35de9c1", "bb06f0a");
    }

    /** Without some of its columns, the file is to this version what it will be to one that has more. */
    static Stream<Arguments> lackedColumns() {
        return releases()
                .flatMap(release -> Stream.of(List.of(), List.of("flops", "rank", "tree_height", "processor"))
                        .map(lacked -> Arguments.of(release, lacked)));
    }

    private static String stored(String release, String name) {
        return Resources.text(ReleasedFilesTest.class, "released/" + release + "/" + name);
    }

    private String oldResults(String release, List<String> lacked) {
        String path = file("old.csv", stored(release, "results.csv"));
        Results whole = read(path);
        List<String> kept = new ArrayList<>(whole.keys());
        kept.removeAll(lacked);
        return lacked.isEmpty() ? path : file("old.csv", Csv.format(kept, whole.rows()));
    }

    private static Results read(String path) {
        return CsvReader.read(Path.of(path));
    }

    /** Every cell that is not empty, by name. */
    private static List<List<String>> cells(List<Row> rows) {
        return rows.stream()
                .map(row -> row.keys().stream()
                        .sorted()
                        .map(key -> key + "=" + row.text(key))
                        .toList())
                .toList();
    }

    private static void assertHasOldRowsThenFullNewOnes(Results results, Results old) {
        assertThat(results.keys()).containsAll(Column.keys(Column.values()));
        assertThat(cells(results.rows().subList(0, OLD_ROWS))).isEqualTo(cells(old.rows()));
        List<Row> added = results.rows().subList(OLD_ROWS, results.rows().size());
        assertThat(added)
                .hasSize(6)
                .allMatch(row -> row.isOk() && !row.text(Column.PROCESSOR).isEmpty());
        // An arrow has no fill: 29 columns of two entries and one of one.
        assertThat(number(added.get(0), "flops")).isEqualTo(29 * 4 + 1);
        assertThat(number(added.get(2), "rank")).isEqualTo(30);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedColumnIsStillWritten(String release) {
        assertThat(Column.keys(Column.values()))
                .containsAll(read(oldResults(release, List.of())).keys());
    }

    @ParameterizedTest
    @MethodSource("lackedColumns")
    void tableAndReportShowOldResults(String release, List<String> lacked) {
        String old = oldResults(release, lacked);
        assertThat(succeed("table --measure nnz_lu --where method=lu", old).out())
                .contains("| grid2d:6 | **300** | 352 |", "failed |");
        succeed("report --out", path("report.html"), old);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("tridiagonal:9", "there is no vertex 20", "Performance profile of nnz_l");
    }

    @ParameterizedTest
    @MethodSource("lackedColumns")
    void mergeJoinsAnOldPartWithANewOne(String release, List<String> lacked) {
        String old = oldResults(release, lacked);
        succeed("merge --out", path("alone.csv"), old);
        assertThat(cells(read(path("alone.csv")).rows()))
                .isEqualTo(cells(read(old).rows()));

        // Both parts have tridiagonal:9, whose counts no better ordering can change.
        succeed(SWEEP + " tridiagonal:9 arrow:30 --out", path("new.csv"));
        succeed("merge --out", path("both.csv"), old, path("new.csv"));
        assertHasOldRowsThenFullNewOnes(read(path("both.csv")), read(old));
    }

    @ParameterizedTest
    @MethodSource("lackedColumns")
    void resumingLosesNeitherOldCellsNorNewColumns(String release, List<String> lacked) {
        String old = oldResults(release, lacked);
        Results before = read(old);
        assertThat(succeed(SWEEP + " grid2d:6 tridiagonal:9 arrow:30 --resume --out", old)
                        .err())
                .contains("Wrote 6 rows", "after the 12");
        assertThat(read(old).keys()).startsWith(before.keys().toArray(String[]::new));
        assertHasOldRowsThenFullNewOnes(read(old), before);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aRefusedResumeLeavesTheFileAsItWas(String release) {
        String old = oldResults(release, List.of("rank"));
        List<String> keys = read(old).keys();
        assertThat(failure(1, SWEEP + " arrow:30 --seed 2 --resume --out", old)).contains("seed 1");
        assertThat(read(old).keys()).isEqualTo(keys);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void anOldPermutationGivesTheCountsThatItGaveThen(String release) {
        String permutation = file("p.txt", stored(release, "permutation.txt"));
        Row row = json("order grid2d:6 --ordering", "file:" + permutation);
        assertThat(Stream.of("nnz_l", "flops", "profile").map(row::text)).containsExactly("168", "860", "314");
    }
}
