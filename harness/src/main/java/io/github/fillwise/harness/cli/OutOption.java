package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.matrices.support.WholeFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Sends a command's text to a file or to standard output. */
final class OutOption {
    @Option(names = "--out", paramLabel = "F", description = "Write to F and not to standard output.")
    Optional<Path> file = Optional.empty();

    /** Refuses a name that promises another format than the one that the command writes. */
    void require(FileFormat written) {
        file.ifPresent(path -> FileFormat.require(path, written));
    }

    /** The format that --format or the name asks for, which must agree; or else the first of {@code writable}. */
    FileFormat choose(Optional<FileFormat> asked, FileFormat... writable) {
        Optional<FileFormat> named = file.flatMap(path -> FileFormat.require(path, writable));
        if (asked.isPresent() && named.isPresent() && !asked.equals(named)) {
            throw new UsageException("--format " + asked.get().name().toLowerCase(Locale.ROOT)
                    + " is not the format that the name " + file.get() + " promises; change one of them");
        }
        return asked.or(() -> named).orElse(writable[0]);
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
