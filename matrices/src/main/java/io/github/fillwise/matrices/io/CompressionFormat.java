package io.github.fillwise.matrices.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.matrices.support.WholeFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** The compressed streams: read by their first bytes, written by the file's extension. */
public enum CompressionFormat {
    GZIP(".gz", "1f8b") {
        @Override
        InputStream decompress(InputStream in) throws IOException {
            return new GZIPInputStream(in, 1 << 16);
        }

        @Override
        OutputStream compress(OutputStream out) throws IOException {
            return new GZIPOutputStream(out, 1 << 16);
        }
    },
    BZIP2(".bz2", "425a68") {
        @Override
        InputStream decompress(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        @Override
        OutputStream compress(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }
    },
    XZ(".xz", "fd377a585a00") {
        /** Twice what the strongest preset needs. */
        private static final int MEMORY_LIMIT_KIB = 128 << 10;

        @Override
        InputStream decompress(InputStream in) throws IOException {
            return XZCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .setMemoryLimitKiB(MEMORY_LIMIT_KIB)
                    .get();
        }

        @Override
        OutputStream compress(OutputStream out) throws IOException {
            return new XZCompressorOutputStream(out);
        }
    };

    private final String extension;
    private final String signature;

    CompressionFormat(String extension, String signature) {
        this.extension = extension;
        this.signature = signature;
    }

    abstract InputStream decompress(InputStream in) throws IOException;

    abstract OutputStream compress(OutputStream out) throws IOException;

    static Optional<CompressionFormat> ofContent(byte[] head) {
        String hex = HexFormat.of().formatHex(head);
        return Stream.of(values())
                .filter(kind -> hex.startsWith(kind.signature))
                .findFirst();
    }

    /** The file's name in lower case, without the extension of a compression. */
    public static String plainName(Path file) {
        String name = lowerCaseName(file);
        return ofName(file)
                .map(kind -> name.substring(0, name.length() - kind.extension.length()))
                .orElse(name);
    }

    /** The extension that names the file's format, in lower case and without its dot. */
    public static String extensionOf(Path file) {
        return plainName(file).replaceFirst("(?s).*\\.", "");
    }

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes the text whole, compressed if the file's name says so. */
    public static void write(Path file, Text text) {
        writeBytes(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            text.writeTo(writer);
            writer.flush();
        });
    }

    public static void writeBytes(Path file, WholeFile.Bytes bytes) {
        Optional<CompressionFormat> compression = ofName(file);
        WholeFile.write(file, out -> {
            try (OutputStream packed =
                    compression.isPresent() ? compression.get().compress(out) : out) {
                bytes.writeTo(packed);
            }
        });
    }

    private static Optional<CompressionFormat> ofName(Path file) {
        return Stream.of(values())
                .filter(kind -> lowerCaseName(file).endsWith(kind.extension))
                .findFirst();
    }

    private static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
