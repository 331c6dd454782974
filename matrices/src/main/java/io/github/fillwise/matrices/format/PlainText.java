package io.github.fillwise.matrices.format;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;

/** Text with no mark of a format, read as what the caller expects of it. */
public final class PlainText {
    private PlainText() {}

    public static Content matrix(TextInput input) throws IOException {
        String head = input.peek();
        if (MetisGraph.recognizes(head)) {
            return MetisGraph.read(input);
        }
        throw input.error(
                head.isBlank()
                        ? "the file is empty"
                        : "not a Matrix Market, Harwell-Boeing or METIS file; the first of these starts with '%%MatrixMarket'");
    }

    public static EdgeList links(TextInput input) throws IOException {
        return EdgeList.read(input);
    }

    /** Each column is a vector. */
    public static SparseMatrix vectors(TextInput input) throws IOException {
        return PlainColumns.read(input);
    }

    public static Permutation permutation(TextInput input) throws IOException {
        return PlainColumns.readPermutation(input);
    }
}
