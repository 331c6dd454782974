package io.github.fillwise.matrices.format;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.io.CompressionFormat;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.nio.file.Path;

/** Chooses a reader by a file's content, and a writer by its name. */
public final class Formats {
    private Formats() {}

    /** A METIS graph and an edge list can look alike, so here the name decides between those two. */
    public static boolean isMarkedAsMatrix(TextInput input) throws IOException {
        String head = input.peek();
        return MatrixMarketReader.recognizes(head)
                || HarwellBoeingReader.recognizes(head)
                || input.name().matches("(?is).*\\.graph(\\.\\w+|\\))?");
    }

    public static Content read(TextInput input) throws IOException {
        String head = input.peek();
        if (MatrixMarketReader.recognizes(head)) {
            return MatrixMarketReader.read(input);
        }
        if (HarwellBoeingReader.recognizes(head)) {
            return HarwellBoeingReader.read(input);
        }
        return PlainText.matrix(input);
    }

    public static void write(Content content, Path file) {
        CompressionFormat.write(
                file,
                switch (CompressionFormat.plainName(file).replaceFirst("(?s).*\\.", "")) {
                    case "mtx", "mm" -> out -> MatrixMarketWriter.write(content, out);
                    case "rb", "hb", "rua", "rsa", "rra", "pua", "psa" ->
                        out -> RutherfordBoeingWriter.write(content, out);
                    case "graph" -> out -> MetisGraph.write(content, out);
                    default ->
                        throw new FileException(
                                "cannot tell a format from the name " + file + "; end it in .mtx, .rb or .graph");
                });
    }
}
