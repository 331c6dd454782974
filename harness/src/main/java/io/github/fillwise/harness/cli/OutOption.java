package io.github.fillwise.harness.cli;

import io.github.fillwise.matrices.support.WholeFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Sends a command's text to a file or to standard output. */
final class OutOption {
    @Option(names = "--out", paramLabel = "F", description = "Write to F and not to standard output.")
    Optional<Path> file = Optional.empty();

    boolean endsIn(String extension) {
        return file.filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(extension))
                .isPresent();
    }

    void write(String text, Context context) {
        if (file.isPresent()) {
            WholeFile.writeString(file.get(), text);
            context.notice("Wrote " + file.get());
        } else {
            context.print(text);
        }
    }
}
