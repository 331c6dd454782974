package io.github.fillwise.harness.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.support.WholeFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A results file that is being written. Each row is on the disk before the next case starts. */
public final class ResultsLog implements AutoCloseable {
    private static final List<String> KEYS = Column.keys(Column.values());

    private final Path file;
    private FileChannel channel;
    private Results earlier;

    private ResultsLog(Path file) throws IOException {
        this.file = file;
        channel = openLocked(file);
        earlier = new Results(file.toString(), KEYS, List.of());
    }

    private static FileChannel openLocked(Path file) throws IOException {
        WholeFile.createFolderOf(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return FileChannel.open(file, StandardOpenOption.WRITE);
        }
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (isLockedByAnother(channel)) {
            channel.close();
            throw new IOException("another run is writing to it");
        }
        return channel;
    }

    /** Starts a new file. An earlier one is moved to a numbered name, which {@code moved} is told. */
    public static ResultsLog create(Path file, Consumer<Path> moved) {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                new ResultsLog(file).close();
                moved.accept(Files.move(file, unusedName(file)));
            }
            ResultsLog log = new ResultsLog(file);
            log.write(Csv.line(KEYS));
            return log;
        } catch (IOException e) {
            throw new FileException("cannot write " + file, e);
        }
    }

    /** Goes on with a file, after cutting off a last line that was not finished. */
    public static ResultsLog resume(Path file) {
        try {
            ResultsLog log = new ResultsLog(file);
            try {
                log.readEarlierRows();
            } catch (IOException | RuntimeException e) {
                log.close();
                throw e;
            }
            return log;
        } catch (IOException e) {
            throw new FileException("cannot resume " + file, e);
        }
    }

    private void readEarlierRows() throws IOException {
        // Through the same channel, since closing another would give up the lock.
        byte[] bytes = Channels.newInputStream(channel).readNBytes((int) channel.size());
        String text = new String(bytes, ISO_8859_1);
        int whole = text.lastIndexOf('\n') + 1;
        if (whole == 0 && Csv.line(KEYS).startsWith(text)) {
            channel.truncate(0);
            write(Csv.line(KEYS));
            return;
        }
        if (!text.startsWith("matrix,n,nonzeros,")) {
            throw new IOException("it is not a file of results as compare writes them; merge can turn it into one");
        }
        earlier = CsvReader.parse(Arrays.copyOf(bytes, whole), file.toString());
        channel.truncate(whole);
    }

    /** The rows that the file held already. */
    public List<Row> earlierRows() {
        return earlier.rows();
    }

    /** A resumed file keeps its own columns in their places, and gains those that it lacks after them. */
    public void append(Row row) {
        if (!earlier.keys().containsAll(KEYS)) {
            addMissingColumns();
        }
        write(Csv.line(earlier.keys(), row));
    }

    /** The wider file takes the place of the old one in one step, so a run that is killed loses no row. */
    private void addMissingColumns() {
        List<String> keys =
                Stream.concat(earlier.keys().stream(), KEYS.stream()).distinct().toList();
        WholeFile.writeString(file, Csv.format(keys, earlier.rows()));
        try {
            FileChannel replaced = channel;
            channel = openLocked(file);
            replaced.close();
            channel.position(channel.size());
        } catch (IOException e) {
            throw new FileException("cannot resume " + file, e);
        }
        earlier = new Results(earlier.name(), keys, earlier.rows());
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new FileException("cannot write " + file, e);
        }
    }

    private static boolean isLockedByAnother(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException noLocksHere) {
            return false;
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

    /** The name with the first number that nothing has yet, before its extension. */
    public static Path unusedName(Path file) {
        String name = file.getFileName().toString();
        return Stream.iterate(1, k -> k + 1)
                .map(k -> file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "." + k + "$1")))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }
}
