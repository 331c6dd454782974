package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class CompareTest extends CommandTest {
    @Test
    void aFailedCaseIsARowAndTheRunGoesOn() throws IOException {
        succeed(
                "compare --orderings amd --methods supernodal --out",
                path("r.csv"),
                path("gone.mtx"),
                matrixFile("u.mtx", "2 1; -1 2"),
                matrixFile("i.mtx", "1 2; 2 1"),
                "grid2d:4");
        assertThat(Files.readAllLines(folder.resolve("r.csv")))
                .extracting(line -> line.split(",", -1)[6])
                .containsExactly("status", "unreadable", "inapplicable", "indefinite", "ok");
    }

    @Test
    void earlierResultsAreKept() {
        file("r.csv", "precious");
        assertThat(succeed("compare grid2d:3 --out", path("r.csv")).err()).contains("r.1.csv");
        assertThat(folder.resolve("r.1.csv")).hasContent("precious");
    }
}
