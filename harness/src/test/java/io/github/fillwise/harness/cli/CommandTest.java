package io.github.fillwise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.results.Json;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.matrices.MatrixFiles;
import io.github.fillwise.matrices.support.WholeFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in this JVM, with a cache of its own and never the real collection. */
abstract class CommandTest {
    @TempDir
    Path folder;

    record Outcome(int status, String out, String err) {}

    Map<String, String> environment() {
        return Map.of(
                "FILLWISE_MIRROR", Objects.requireNonNullElse(System.getenv("FILLWISE_MIRROR"), path("no-mirror")),
                "FILLWISE_CACHE", path("cache"));
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    String file(String name, String text) {
        WholeFile.writeString(folder.resolve(name), text);
        return path(name);
    }

    String matrixFile(String name, String rows) {
        MatrixFiles.write(TestMatrices.parse(rows), folder.resolve(name));
        return path(name);
    }

    /** Runs the words of {@code line}, and then each of {@code more} as one argument. */
    Outcome run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(Pattern.compile(" ").splitAsStream(line), Stream.of(more))
                .toArray(String[]::new);
        int status = Main.run(new Context(new PrintWriter(out), new PrintWriter(err), environment()), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    Outcome succeed(String line, String... more) {
        Outcome outcome = run(line, more);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome;
    }

    Row json(String line, String... more) {
        return Json.parse(succeed(line.replaceFirst(" |$", " --json "), more).out());
    }

    /** The one line with which the command fails. */
    String failure(int status, String line, String... more) {
        Outcome outcome = run(line, more);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("fillwise: ").hasLineCount(1);
        return outcome.err();
    }

    static double number(Row row, String key) {
        return row.number(key).orElseThrow();
    }
}
