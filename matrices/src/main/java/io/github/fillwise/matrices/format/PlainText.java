package io.github.fillwise.matrices.format;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.plain.Edges;
import io.github.fillwise.matrices.plain.PlainMatrix;
import io.github.fillwise.matrices.plain.PlainPermutation;
import io.github.fillwise.matrices.plain.PlainVectors;
import io.github.fillwise.matrices.support.Parts;
import io.github.fillwise.matrices.text.Hints;
import io.github.fillwise.matrices.text.Hints.Meaning;
import io.github.fillwise.matrices.text.Hints.Option;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Text with no mark of a format, read as what the caller expects of it. */
public final class PlainText {
    private PlainText() {}

    /** A METIS graph checks itself so thoroughly that whatever passes as one is taken for one. */
    public static Content matrix(TextInput input) throws IOException {
        if (input.hints().means(Meaning.METIS)) {
            input.refuseOptions(
                    "a METIS graph", Option.BASE, Option.HEADER, Option.INDEX, Option.SIZE, Option.DIRECTED);
            return MetisGraph.read(input);
        }
        if (!mayBeMetis(input)) {
            return matrixOfTable(input);
        }
        input.remember();
        try {
            return MetisGraph.read(input);
        } catch (FileException asGraph) {
            if (MetisGraph.isNamed(input.name()) || !input.rewind()) {
                throw new FileException(asGraph.getMessage() + "; if it is an edge list, " + Hints.advice("as=edges"));
            }
            return tableInsteadOfGraph(input, asGraph);
        }
    }

    public static EdgeList links(TextInput input) throws IOException {
        if (input.hints().meaning().isPresent() && !input.hints().means(Meaning.EDGES)) {
            SparseMatrix matrix = matrix(input).matrix();
            return new EdgeList(matrix, LongStream.rangeClosed(1, matrix.rows()).toArray());
        }
        if (mayBeMetis(input) && passesAsMetis(input)) {
            throw input.errorAt(
                    0, "this could be a METIS graph or an edge list; " + Hints.advice("as=metis", "as=edges"));
        }
        Edges edges = Edges.readLinks(input);
        return new EdgeList(edges.matrix(), edges.labels());
    }

    /** Each column is a vector. Complex values are refused. */
    public static SparseMatrix vectors(TextInput input) throws IOException {
        return PlainVectors.readReal(input);
    }

    /** Vectors as the columns of a matrix, which may be complex. */
    public static Content table(TextInput input) throws IOException {
        return contentOf(PlainVectors.read(input), false);
    }

    public static Permutation permutation(TextInput input) throws IOException {
        return PlainPermutation.read(input);
    }

    /** The permutation in a row or a column of numbers that came from a file of another format. */
    public static Permutation permutation(SparseMatrix table, String name, Hints hints) {
        return PlainPermutation.of(table, name, hints);
    }

    private static boolean mayBeMetis(TextInput input) throws IOException {
        return input.hints()
                        .firstGiven(Option.AS, Option.BASE, Option.HEADER, Option.INDEX, Option.SIZE, Option.DIRECTED)
                        .isEmpty()
                && MetisGraph.recognizes(input.peek());
    }

    private static boolean passesAsMetis(TextInput input) throws IOException {
        input.remember();
        boolean passes;
        try {
            passes = MetisGraph.read(input).matrix().entries() > 0;
        } catch (FileException notMetis) {
            passes = false;
        }
        return !input.rewind() || passes;
    }

    private static Content matrixOfTable(TextInput input) throws IOException {
        PlainMatrix found = PlainMatrix.read(input);
        return contentOf(found.parts(), found.pattern());
    }

    private static Content contentOf(Parts parts, boolean pattern) {
        return new Content(
                parts.real(),
                pattern,
                List.of(),
                parts.imaginary().map(part -> new Content.Imaginary(Optional.of(part), List.of())));
    }

    private static Content tableInsteadOfGraph(TextInput input, FileException asGraph) throws IOException {
        boolean likeTable = PlainMatrix.startsEvenly(input.peek());
        try {
            return matrixOfTable(input);
        } catch (FileException asTable) {
            throw likeTable
                    ? asTable
                    : new FileException(asGraph.getMessage() + ". Nor is it a table: " + asTable.getMessage());
        }
    }
}
