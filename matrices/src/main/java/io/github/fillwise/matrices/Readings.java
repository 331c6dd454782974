package io.github.fillwise.matrices;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.binary.BinaryFormats;
import io.github.fillwise.matrices.format.Content;
import io.github.fillwise.matrices.format.EdgeList;
import io.github.fillwise.matrices.format.Formats;
import io.github.fillwise.matrices.format.MatrixMarketReader;
import io.github.fillwise.matrices.format.PlainText;
import io.github.fillwise.matrices.io.ForeignFormats;
import io.github.fillwise.matrices.io.Source;
import io.github.fillwise.matrices.text.Hints;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** How each kind of thing is read from each kind of file. */
final class Readings {
    static final Reading<Content> MATRIX =
            new Reading<>(MemberChoice::matrix, BinaryFormats::readMatrix, Formats::read);

    static final Reading<Links> LINKS = new Reading<>(
            MemberChoice::matrix,
            input -> Links.of(BinaryFormats.readMatrix(input).matrix()),
            Readings::links);

    /** Each column is a vector. */
    static final Reading<SparseMatrix> VECTORS = new Reading<>(
            MemberChoice::vectors, BinaryFormats::readVectors, Readings::vectors, ForeignFormats::isOctaveArray);

    static final Reading<Permutation> PERMUTATION = new Reading<>(
            MemberChoice::vectors,
            input -> PlainText.permutation(BinaryFormats.readVectors(input), input.name(), input.hints()),
            Readings::permutation,
            ForeignFormats::isOctaveArray);

    private Readings() {}

    /** The matrix, with the right-hand sides that lie beside it in an archive. */
    static MatrixFile matrixFile(Source source, Hints hints) throws IOException {
        Reading.Found<Content> found = MATRIX.find(source, hints);
        Content content = found.value();
        if (found.rightHandSides().isEmpty() || !content.rightHandSides().isEmpty()) {
            return new MatrixFile(content, content::rightHandSides);
        }
        // What is wrong with them must not keep anyone from the matrix.
        Source beside = found.rightHandSides().get();
        try {
            SparseMatrix table = VECTORS.find(beside.decompressed(), Hints.NONE).value();
            if (table.rows() == content.matrix().rows()) {
                return new MatrixFile(content, () -> List.of(columnsOf(table)));
            }
            hints.notice(
                    beside.name(),
                    "it has " + table.rows() + " rows and the matrix has "
                            + content.matrix().rows() + ", so it is not taken as right-hand sides");
        } catch (FileException | TooLargeException e) {
            hints.notice(source.name(), "its right-hand sides are left out: " + e.getMessage());
        }
        return new MatrixFile(content, List::of);
    }

    static double[][] columnsOf(SparseMatrix table) {
        Memory.require((16 + ((long) Double.BYTES * table.rows())) * table.columns(), "the table", "raise -Xmx");
        return IntStream.range(0, table.columns()).mapToObj(table::column).toArray(double[][]::new);
    }

    private static Links links(TextInput input) throws IOException {
        if (Formats.isMarkedAsMatrix(input)) {
            return Links.of(Formats.read(input).matrix());
        }
        EdgeList edges = PlainText.links(input);
        return new Links(edges.matrix(), page -> edges.labels()[page]);
    }

    private static SparseMatrix vectors(TextInput input) throws IOException {
        return MatrixMarketReader.recognizes(input.peek())
                ? MatrixMarketReader.read(input).matrix()
                : PlainText.vectors(input);
    }

    private static Permutation permutation(TextInput input) throws IOException {
        return MatrixMarketReader.recognizes(input.peek())
                ? PlainText.permutation(MatrixMarketReader.read(input).matrix(), input.name(), input.hints())
                : PlainText.permutation(input);
    }
}
