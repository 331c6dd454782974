package io.github.fillwise.matrices.format;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.io.Compression;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.nio.file.Path;

/** Chooses a reader by a file's content, and a writer by its name. */
public final class Formats {
    private Formats() {}

    public static Content read(TextInput input) throws IOException {
        String head = input.peek();
        if (MatrixMarketReader.recognizes(head)) {
            return MatrixMarketReader.read(input);
        }
        throw input.error(
                head.isBlank()
                        ? "the file is empty"
                        : "not a matrix in a known format; a Matrix Market file starts with '%%MatrixMarket'");
    }

    public static void write(Content content, Path file) {
        if (!Compression.plainName(file).endsWith(".mtx")) {
            throw new FileException("cannot tell a format from the name " + file + "; end it in .mtx");
        }
        Compression.write(file, out -> MatrixMarketWriter.write(content, out));
    }
}
