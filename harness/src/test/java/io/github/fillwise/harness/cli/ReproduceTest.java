package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.harness.results.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "FILLWISE_MIRROR", matches = ".+")
class ReproduceTest extends CommandTest {
    /** Relabelling the largest matrix takes minutes, so the mirror here holds only the small ones. */
    @BeforeEach
    void mirrorTheSmallMatrices() throws IOException {
        for (String name : List.of("HB/west0479", "HB/1138_bus", "Hamm/add20", "Pajek/California")) {
            Path archive = Path.of("MM", name + ".tar.gz");
            Path copy = folder.resolve("mirror").resolve(archive);
            Files.createDirectories(copy.getParent());
            Files.copy(Path.of(System.getenv("FILLWISE_MIRROR")).resolve(archive), copy);
        }
    }

    @Override
    Map<String, String> environment() {
        return Map.of("FILLWISE_MIRROR", path("mirror"), "FILLWISE_CACHE", path("cache"));
    }

    @Test
    void theFillTableGivesItsExactFiguresAndSaysWhatWasRun() {
        assertThat(verdicts("fill"))
                .contains(
                        "HB/1138_bus, natural 38312 matches",
                        "HB/1138_bus, md-rewrite 3256 matches",
                        "Hamm/add20, natural 2006049 matches",
                        "Hamm/add20, md-rewrite 9850 matches",
                        "HB/west0479, natural 30366 same trend",
                        "HB/west0479, natural (de la Fuente) 30366 matches",
                        "Boeing/crystm02  unavailable");
        assertThat(folder.resolve("fill.md")).content().contains("that matrix and its transpose", "relabellings give");
        assertThat(folder.resolve("fill.svg")).content().contains("west0479", "add20");
    }

    @Test
    void californiaAgreesWithSciPyAndShowsTheThesisSwappedTwoCounts() {
        assertThat(verdicts("pagerank"))
                .contains(
                        "pages 9664 matches",
                        "pages without links 4637 matches",
                        "pages without links, as printed 4637 differs",
                        "pages left by peeling 2449 matches",
                        "rank of the first page 0.00623135 matches",
                        "page in place 5 4823 matches");
    }

    private List<String> verdicts(String experiment) {
        succeed("reproduce --repeat 1 --out", folder.toString(), experiment);
        return CsvReader.read(folder.resolve(experiment + ".csv")).rows().stream()
                .filter(row -> !row.text("claim").isEmpty())
                .map(row -> row.text("claim") + " " + row.text("ours") + " " + row.text("verdict"))
                .toList();
    }
}
