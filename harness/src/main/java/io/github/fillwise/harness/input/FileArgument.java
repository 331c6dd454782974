package io.github.fillwise.harness.input;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.matrices.ReadOptions;
import io.github.fillwise.matrices.support.Deferred;
import io.github.fillwise.matrices.support.TemporaryCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file as the command line names it: a path, or - for standard input, and then perhaps the options of its reader, as
 * in {@code data.csv:as=triplets:base=0}. A file that has such a text for its whole name is taken as it is.
 */
public record FileArgument(String name, String options) {
    private static final String STANDARD_INPUT = "-";
    private static final String INPUT_DEVICE = "/dev/stdin";
    private static final Supplier<Path> COPY_OF_INPUT = Deferred.of(FileArgument::copyInput);
    private static final Pattern OPTION = Pattern.compile(":[a-z]+=");

    public static FileArgument parse(String text) {
        if (!exists(text)) {
            for (Matcher option = OPTION.matcher(text); option.find(); ) {
                String name = text.substring(0, option.start());
                if (name.equals(STANDARD_INPUT) || exists(name)) {
                    return validated(new FileArgument(name, text.substring(option.start() + 1)));
                }
            }
        }
        return new FileArgument(text, "");
    }

    private static FileArgument validated(FileArgument argument) {
        try {
            ReadOptions.of(argument.options);
            return argument;
        } catch (InvalidInputException e) {
            throw new UsageException(argument.name + ": " + e.getMessage());
        }
    }

    /** Windows allows no colon in a path, so there the question itself can fail. */
    static boolean exists(String name) {
        try {
            return Files.exists(Path.of(name));
        } catch (InvalidPathException noSuchName) {
            return false;
        }
    }

    public boolean exists() {
        return isStandardInput() || (exists(name) && !Files.isDirectory(Path.of(name)));
    }

    public Path path() {
        if (!isStandardInput()) {
            return Path.of(name);
        }
        return exists(INPUT_DEVICE) ? Path.of(INPUT_DEVICE) : COPY_OF_INPUT.get();
    }

    /** For a system that gives standard input no path. The copy goes when the process ends. */
    private static Path copyInput() {
        try {
            return new TemporaryCopy(System.in, "stdin").file();
        } catch (IOException e) {
            throw new FileException("cannot read standard input", e);
        }
    }

    public ReadOptions readOptions(Consumer<String> notices) {
        return ReadOptions.of(options).withNotices(notices);
    }

    /** Refuses a file that other processes could not read. */
    public void requireShareable() {
        if (isStream()) {
            throw new UsageException(
                    name + " is a pipe, which the processes that run the cases cannot read; save it as a file");
        }
    }

    /** Whether it can be read only once, or only by this process. */
    public boolean isStream() {
        return exists()
                && (isStandardInput()
                        || !Files.isRegularFile(path())
                        || name.matches("/dev/(stdin|fd/\\d+)|/proc/self/.*"));
    }

    private boolean isStandardInput() {
        return name.equals(STANDARD_INPUT) && !exists(name);
    }
}
