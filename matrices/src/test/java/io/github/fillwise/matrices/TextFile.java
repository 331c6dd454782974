package io.github.fillwise.matrices;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A text to be read from a file, with the notices that reading it gave. */
final class TextFile {
    final List<String> notices = new ArrayList<>();
    private final String text;
    private final String suffix;
    private final ReadOptions options;

    TextFile(String text, String suffix, String options) {
        this.text = text;
        this.suffix = suffix;
        this.options = ReadOptions.of(options == null ? "" : options).withNotices(notices::add);
    }

    /** A tilde ends each line, and an arrow stands for a tab. */
    static TextFile of(String lines, String options) {
        return new TextFile(lines.replace('~', '\n').replace('>', '\t') + "\n", ".txt", options);
    }

    SparseMatrix matrix() {
        return read(MatrixFiles::load).matrix();
    }

    Links links() {
        return read(MatrixFiles::readLinks);
    }

    double[][] vectors() {
        return read(MatrixFiles::readVectors);
    }

    Permutation permutation() {
        return read(MatrixFiles::readPermutation);
    }

    <T> T read(BiFunction<Path, ReadOptions, T> reader) {
        try {
            Path file = Files.writeString(Files.createTempFile("fillwise", suffix), text);
            try {
                return reader.apply(file, options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
