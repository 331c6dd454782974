package io.github.fillwise.matrices;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.matrices.format.Content;
import io.github.fillwise.matrices.format.EdgeList;
import io.github.fillwise.matrices.format.Formats;
import io.github.fillwise.matrices.format.MatrixMarketReader;
import io.github.fillwise.matrices.format.MatrixMarketWriter;
import io.github.fillwise.matrices.format.PlainText;
import io.github.fillwise.matrices.io.CompressionFormat;
import io.github.fillwise.matrices.io.Unpacker;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads and writes matrices, vectors and permutations.
 *
 * <p>A file's format and compression are told by its content when it is read, and by its name when it
 * is written. What is written reads back to the same bits, and appears whole or not at all. Every
 * failure is a {@link FileException} that names the file, the line and the cause, or a {@link
 * io.github.fillwise.core.error.TooLargeException} if the heap is too small.
 */
public final class MatrixFiles {
    private MatrixFiles() {}

    public static SparseMatrix read(Path file) {
        return load(file).matrix();
    }

    /** Reads the matrix and what comes with it. */
    public static MatrixFile load(Path file) {
        return load(file, ReadOptions.none());
    }

    public static MatrixFile load(Path file, ReadOptions options) {
        return new MatrixFile(Unpacker.read(file, options.hints, Formats::read));
    }

    public static void write(SparseMatrix matrix, Path file) {
        Formats.write(new Content(matrix, false, List.of()), file);
    }

    /** Writes the positions of the stored entries, without values. */
    public static void writePattern(SparseMatrix matrix, Path file) {
        Formats.write(new Content(matrix.withValues(Vectors.ones((int) matrix.entries())), true, List.of()), file);
    }

    /** Reads a matrix file as links, or else an edge list: two whole numbers on each line. */
    public static Links readLinks(Path file) {
        return readLinks(file, ReadOptions.none());
    }

    public static Links readLinks(Path file, ReadOptions options) {
        return Unpacker.read(file, options.hints, input -> {
            if (Formats.isMarkedAsMatrix(input)) {
                return Links.of(Formats.read(input).matrix());
            }
            EdgeList edges = PlainText.links(input);
            return new Links(edges.matrix(), page -> edges.labels()[page]);
        });
    }

    /** Reads the columns of a Matrix Market file or of a plain table of numbers. */
    public static double[][] readVectors(Path file) {
        return readVectors(file, ReadOptions.none());
    }

    public static double[][] readVectors(Path file, ReadOptions options) {
        return Unpacker.read(file, options.hints, input -> {
            SparseMatrix table = MatrixMarketReader.recognizes(input.peek())
                    ? MatrixMarketReader.read(input).matrix()
                    : PlainText.vectors(input);
            Memory.require((16 + (long) Double.BYTES * table.rows()) * table.columns(), "the table", "raise -Xmx");
            return IntStream.range(0, table.columns()).mapToObj(table::column).toArray(double[][]::new);
        });
    }

    /** Writes vectors of one length as the columns of a Matrix Market array. */
    public static void writeVectors(Path file, double[]... vectors) {
        for (double[] vector : vectors) {
            Vectors.requireLength(vector, vectors[0].length, "a vector");
        }
        CompressionFormat.write(file, out -> MatrixMarketWriter.writeColumns(vectors, out));
    }

    /** Reads indices that count from 1, of which the k-th is the k-th pivot. */
    public static Permutation readPermutation(Path file) {
        return readPermutation(file, ReadOptions.none());
    }

    public static Permutation readPermutation(Path file, ReadOptions options) {
        return Unpacker.read(file, options.hints, PlainText::permutation);
    }

    /** Writes one index a line, counting from 1. */
    public static void writePermutation(Permutation order, Path file) {
        CompressionFormat.write(file, out -> {
            for (int k = 0; k < order.size(); k++) {
                out.write((order.get(k) + 1) + "\n");
            }
        });
    }
}
