package io.github.fillwise.matrices;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.error.TooLargeException;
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

/** How each kind of thing is read from each kind of file. */
final class Readings {
    static final Reading<Content> MATRIX =
            new Reading<>(MemberChoice::matrix, BinaryFormats::readMatrix, Formats::read);

    static final Reading<Links> LINKS = new Reading<>(
            MemberChoice::matrix, input -> linksOf(BinaryFormats.readMatrix(input), input.name()), Readings::links);

    /** Each column is a vector. */
    static final Reading<Content> VECTORS = new Reading<>(
            MemberChoice::vectors, BinaryFormats::readTable, Readings::vectors, ForeignFormats::isOctaveArray);

    static final Reading<Permutation> PERMUTATION = new Reading<>(
            MemberChoice::vectors,
            input -> permutationOf(BinaryFormats.readTable(input), input.name(), input.hints()),
            Readings::permutation,
            ForeignFormats::isOctaveArray);

    private Readings() {}

    /** The matrix, with the right-hand sides that lie beside it in an archive. */
    static MatrixFile matrixFile(Source source, Hints hints) throws IOException {
        Reading.Found<Content> found = MATRIX.find(source, hints);
        Content content = found.value();
        if (found.rightHandSides().isEmpty() || !content.rightHandSides().isEmpty()) {
            return new MatrixFile(source.name(), content, Columns.rightHandSidesOf(content));
        }
        // What is wrong with them must not keep anyone from the matrix.
        Source beside = found.rightHandSides().get();
        try {
            Content table = VECTORS.find(beside.decompressed(), Hints.NONE).value();
            if (table.matrix().rows() == content.matrix().rows()) {
                return new MatrixFile(source.name(), content, Columns.of(table));
            }
            hints.notice(
                    beside.name(),
                    "it has " + table.matrix().rows() + " rows and the matrix has "
                            + content.matrix().rows() + ", so it is not taken as right-hand sides");
        } catch (FileException | TooLargeException e) {
            hints.notice(source.name(), "its right-hand sides are left out: " + e.getMessage());
        }
        return new MatrixFile(source.name(), content, Columns.NONE);
    }

    /** The content's matrix, which is refused with this advice if it is complex. */
    static SparseMatrix real(Content content, String name, String advice) {
        if (content.complexMatrix().isPresent()) {
            throw new FileException(name + ": it holds complex numbers, where real ones are needed; " + advice);
        }
        return content.matrix();
    }

    private static Links linksOf(Content content, String name) {
        return Links.of(real(content, name, "to read it as a matrix, call MatrixFiles.readComplex"));
    }

    private static Links links(TextInput input) throws IOException {
        if (Formats.isMarkedAsMatrix(input)) {
            return linksOf(Formats.read(input), input.name());
        }
        EdgeList edges = PlainText.links(input);
        return new Links(edges.matrix(), page -> edges.labels()[page]);
    }

    private static Content vectors(TextInput input) throws IOException {
        return MatrixMarketReader.recognizes(input.peek()) ? MatrixMarketReader.read(input) : PlainText.table(input);
    }

    private static Permutation permutationOf(Content table, String name, Hints hints) {
        return PlainText.permutation(real(table, name, "a permutation is a list of indices"), name, hints);
    }

    private static Permutation permutation(TextInput input) throws IOException {
        return MatrixMarketReader.recognizes(input.peek())
                ? permutationOf(MatrixMarketReader.read(input), input.name(), input.hints())
                : PlainText.permutation(input);
    }
}
