package io.github.fillwise.matrices.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.support.UserText;
import io.github.fillwise.matrices.text.Hints;
import io.github.fillwise.matrices.text.Limits;
import io.github.fillwise.matrices.text.TextInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/**
 * Gets at the text inside a file, whether plain, compressed or in an archive. Members are only ever
 * read as streams, so their names cannot lead anywhere on the disk.
 */
public final class Unpacker<T> {
    private static final int HEAD_BYTES = 512;
    private static final int TAR_MAGIC_AT = 257;
    private static final int MAX_NESTING = 4;
    private static final int MAX_NAMES_SHOWN = 8;

    /** Reads the text that was found. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(TextInput input) throws IOException;
    }

    private final Path file;
    private final Hints hints;
    private final Parser<T> parser;
    private final List<String> otherMembers = new ArrayList<>();
    private Predicate<String> wanted = this::isMainMember;
    private long unpackedBytes;

    private Unpacker(Path file, Hints hints, Parser<T> parser) {
        this.hints = hints;
        this.file = file;
        this.parser = parser;
    }

    /**
     * Parses the file's text. Of an archive it takes the member that is named after its own folder or
     * after the archive, as in the collection, or else the only one.
     */
    public static <T> T read(Path file, Hints hints, Parser<T> parser) {
        try {
            return new Unpacker<>(file, hints, parser).read();
        } catch (IOException e) {
            throw new FileException("cannot read " + file, e);
        } catch (TooLargeException e) {
            throw new TooLargeException(file + ": " + e.getMessage(), e.bytesNeeded());
        } catch (InvalidInputException e) {
            throw new FileException(file + ": " + e.getMessage());
        }
    }

    public static <T> T read(Path file, Parser<T> parser) {
        return read(file, Hints.NONE, parser);
    }

    private T read() throws IOException {
        Optional<T> found = pass();
        if (found.isEmpty() && otherMembers.size() == 1) {
            wanted = otherMembers.get(0)::equals;
            found = pass();
        }
        return found.orElseThrow(() -> new FileException(file
                + (otherMembers.isEmpty()
                        ? ": the archive holds no matrix"
                        : ": the archive holds several files and none is named after it; unpack the one you want: "
                                + otherMembers.stream()
                                        .limit(MAX_NAMES_SHOWN)
                                        .map(UserText::quote)
                                        .toList())));
    }

    private Optional<T> pass() throws IOException {
        unpackedBytes = 0;
        try (InputStream in = Files.newInputStream(file)) {
            return unpack(new Guarded(in, Long.MAX_VALUE), file.toString(), 0);
        }
    }

    private Optional<T> unpack(InputStream raw, String name, int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw new IOException("it is packed more than " + MAX_NESTING + " times over");
        }
        InputStream in = new BufferedInputStream(raw, 1 << 16);
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        String text = new String(head, ISO_8859_1);
        Optional<CompressionFormat> compression = CompressionFormat.ofContent(head);
        Optional<T> result;
        if (compression.isPresent()) {
            result = unpack(limited(damageAsIoError(() -> compression.get().decompress(in))), name, depth + 1);
        } else if (text.startsWith("PK\3\4") || text.startsWith("PK\5\6")) {
            result = search(new ZipArchiveInputStream(in, UTF_8.name(), true, true), depth);
        } else if (text.startsWith("ustar", TAR_MAGIC_AT)) {
            result = search(new TarArchiveInputStream(in), depth);
        } else {
            result = Optional.of(parser.parse(new TextInput(in, name, hints)));
        }
        // A checksum is only verified at the end of its stream.
        in.transferTo(OutputStream.nullOutputStream());
        return result;
    }

    private Optional<T> search(ArchiveInputStream<?> archive, int depth) throws IOException {
        for (ArchiveEntry entry = damageAsIoError(archive::getNextEntry);
                entry != null;
                entry = damageAsIoError(archive::getNextEntry)) {
            String member = entry.getName();
            if (!entry.isDirectory() && !isClutter(member) && wanted.test(member)) {
                CheckedInputStream content = new CheckedInputStream(limited(archive), new CRC32());
                Optional<T> result =
                        unpack(content, file + " (" + member.replaceAll("\\p{Cntrl}", "?") + ")", depth + 1);
                damageAsIoError(archive::getNextEntry);
                if (entry instanceof ZipArchiveEntry zipped
                        && zipped.getCrc() != content.getChecksum().getValue()) {
                    throw new IOException("it is damaged: a checksum does not match");
                }
                return result;
            }
            if (!entry.isDirectory() && !isClutter(member) && otherMembers.size() <= MAX_NAMES_SHOWN) {
                otherMembers.add(member);
            }
            limited(archive).transferTo(OutputStream.nullOutputStream());
        }
        return Optional.empty();
    }

    private boolean isMainMember(String member) {
        String stem = member.replaceFirst("(?s).*/", "").replaceFirst("\\.[A-Za-z]+$", "");
        return ("/" + member).contains("/" + stem + "/" + stem + ".")
                || String.valueOf(file.getFileName()).startsWith(stem + ".");
    }

    private static boolean isClutter(String member) {
        return member.matches("(?is)(.*/)?(\\.[^/]*|readme[^/]*|licen[sc]e[^/]*)");
    }

    private InputStream limited(InputStream in) throws IOException {
        return new Guarded(in, Limits.FREE_UNPACKED_BYTES + Limits.UNPACKED_RATIO * Files.size(file));
    }

    /** A step of a decoder. */
    private interface Decoding<R> {
        R run() throws IOException;
    }

    /** Decoders answer some damage with unchecked exceptions. */
    private static <R> R damageAsIoError(Decoding<R> step) throws IOException {
        try {
            return step.run();
        } catch (RuntimeException e) {
            throw new IOException("it is damaged", e);
        }
    }

    /** Counts the bytes that come out of a decoder. */
    private final class Guarded extends InputStream {
        private final InputStream in;
        private final long limit;

        Guarded(InputStream in, long limit) {
            this.in = in;
            this.limit = limit;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = damageAsIoError(() -> in.read(target, offset, length));
            unpackedBytes += Math.max(count, 0);
            if (unpackedBytes > limit) {
                throw new IOException(
                        "it unpacks to more than the limit of " + Memory.describe(limit) + " for its size");
            }
            return count;
        }
    }
}
