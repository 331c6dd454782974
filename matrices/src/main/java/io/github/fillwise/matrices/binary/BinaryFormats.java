package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.error.FillwiseException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.matrices.format.Content;
import io.github.fillwise.matrices.io.CompressionFormat;
import io.github.fillwise.matrices.support.Heap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes the files of MATLAB, NumPy and SciPy. */
public final class BinaryFormats {
    /** How much of a file {@link #recognizes} needs. */
    public static final int HEAD_BYTES = 1024;

    private enum Format {
        NPY,
        NPZ;

        static Optional<Format> of(byte[] head) {
            return Stream.of(values()).filter(format -> format.recognizes(head)).findFirst();
        }

        boolean recognizes(byte[] head) {
            return switch (this) {
                case NPY -> NumPyReader.isArray(head);
                case NPZ -> NumPyReader.isArchive(head);
            };
        }

        List<Variable> list(BinaryInput input) throws IOException {
            return switch (this) {
                case NPY -> NumPyReader.listArray(input);
                case NPZ -> NumPyReader.listArchive(input);
            };
        }
    }

    @FunctionalInterface
    private interface Choice<T> {
        T from(Workspace workspace) throws IOException;
    }

    private BinaryFormats() {}

    /** Whether a file that begins so is read here. A .npz is a zip, so ask before looking for archives. */
    public static boolean recognizes(byte[] head) {
        return Format.of(head).isPresent();
    }

    /** The matrix that the hints name, or else the only one, with the right-hand sides beside it. */
    public static Content readMatrix(BinaryInput input) {
        return read(input, Workspace::matrix);
    }

    /**
     * An array whose columns are vectors, in the shape in which it is stored; one of a single dimension is a column.
     * Of a problem of the collection it is b.
     */
    public static SparseMatrix readVectors(BinaryInput input) {
        return read(input, Workspace::vectors);
    }

    /** Whether {@link #write} knows an extension such as {@code .npz}, with or without its dot. */
    public static boolean writes(String extension) {
        return extension.matches("(?i)\\.?(mat|npy|npz)");
    }

    /** Writes the format that the file's name says. Only a .mat keeps the right-hand sides. */
    public static void write(Content content, Path file) {
        SparseMatrix matrix = content.matrix();
        switch (extension(file)) {
            case "npz" -> CompressionFormat.writeBytes(file, out -> NumPyWriter.writeSparse(matrix, out));
            case "npy" -> {
                NumPyWriter.requireRoomForDense(matrix);
                CompressionFormat.writeBytes(file, out -> NumPyWriter.writeDense(matrix, out));
            }
            default -> throw new FileException("cannot write " + file + ": a binary matrix is a .mat, .npz or .npy");
        }
    }

    /** Writes vectors of one length as the columns of an array, which in a .mat is named x. */
    public static void writeVectors(double[][] vectors, Path file) {
        for (double[] vector : vectors) {
            Vectors.requireLength(vector, vectors[0].length, "a vector");
        }
        switch (extension(file)) {
            case "npy" -> CompressionFormat.writeBytes(file, out -> NumPyWriter.writeVectors(vectors, out));
            default -> throw new FileException("cannot write " + file + ": binary vectors go in a .npy or a .mat");
        }
    }

    private static String extension(Path file) {
        String name = CompressionFormat.plainName(file);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static <T> T read(BinaryInput input, Choice<T> choice) {
        try {
            return choice.from(new Workspace(input, formatOf(input).list(input)));
        } catch (IOException e) {
            throw new FileException("cannot read " + input.name(), e);
        } catch (InvalidInputException e) {
            throw new FileException(input.name() + ": " + e.getMessage());
        } catch (TooLargeException e) {
            throw new TooLargeException(input.name() + ": " + e.getMessage(), e.bytesNeeded());
        } catch (FillwiseException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            // The libraries answer damage with unchecked exceptions, and a cycle of pointers with endless recursion.
            throw new FileException("cannot read " + input.name(), new IOException("it is damaged", e));
        } catch (OutOfMemoryError e) {
            throw new TooLargeException(
                    input.name() + ": reading it needs more than the " + Heap.describeLimit()
                            + " Java heap; unless it is damaged, raise -Xmx",
                    Runtime.getRuntime().maxMemory());
        }
    }

    private static Format formatOf(BinaryInput input) throws IOException {
        try (InputStream in = input.openAt(0)) {
            return Format.of(in.readNBytes(HEAD_BYTES))
                    .orElseThrow(() -> new InvalidInputException("it is not a file of MATLAB, NumPy or SciPy"));
        }
    }
}
