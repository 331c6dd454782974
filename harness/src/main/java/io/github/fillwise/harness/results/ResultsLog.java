package io.github.fillwise.harness.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.io.WholeFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A results file that is being written. Each row is on the disk before the next case starts. */
public final class ResultsLog implements AutoCloseable {
    private static final List<String> KEYS =
            Stream.of(Column.values()).map(Column::key).toList();

    private final Path file;
    private final FileChannel channel;

    private ResultsLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Starts a new file. An earlier one is moved to a numbered name, and {@code notices} is told. */
    public static ResultsLog create(Path file, Consumer<String> notices) {
        try {
            WholeFile.createFolderOf(file);
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                notices.accept("The earlier " + file + " is now " + Files.move(file, unusedName(file)));
            }
            ResultsLog log =
                    new ResultsLog(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
            log.write(Csv.line(KEYS));
            return log;
        } catch (IOException e) {
            throw new FileException("cannot write " + file, e);
        }
    }

    public void append(Row row) {
        write(Csv.line(KEYS, row));
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new FileException("cannot write " + file, e);
        }
    }

    private void write(String line) {
        try {
            for (ByteBuffer bytes = UTF_8.encode(line); bytes.hasRemaining(); ) {
                channel.write(bytes);
            }
            if (Files.isRegularFile(file)) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw new FileException("cannot write " + file, e);
        }
    }

    private static Path unusedName(Path file) {
        String name = file.getFileName().toString();
        return Stream.iterate(1, k -> k + 1)
                .map(k -> file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "." + k + "$1")))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }
}
