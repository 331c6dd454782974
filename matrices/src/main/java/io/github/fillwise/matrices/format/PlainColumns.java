package io.github.fillwise.matrices.format;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.text.Limits;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.stream.DoubleStream;

/** Reads vectors from a table of numbers, each a column, and permutations from a list of indices. */
public final class PlainColumns {
    private PlainColumns() {}

    public static SparseMatrix read(TextInput input) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        int columns = 0;
        int rows = 0;
        while (input.nextDataLine()) {
            int found = 0;
            for (; input.hasField() && !input.isComment(); found++) {
                Memory.require(48L * ((long) rows * columns + found), "the table", "raise -Xmx");
                values.add(input.nextValue("the value"));
            }
            if (rows++ > 0 && found != columns) {
                throw input.error("this line has " + found + " numbers, but those before it have " + columns);
            }
            columns = found;
        }
        if (rows == 0) {
            throw input.error("the file holds no numbers");
        }
        double[] byRows = values.build().toArray();
        MatrixBuilder table = new MatrixBuilder(rows, columns);
        for (int k = 0; k < byRows.length; k++) {
            table.add(k / columns, k % columns, byRows[k]);
        }
        return table.build();
    }

    public static Permutation readPermutation(TextInput input) throws IOException {
        IntList order = new IntList();
        input.separateAtCommas();
        while (input.nextDataLine()) {
            while (input.hasField() && !input.isComment()) {
                order.add(input.nextIndex("the index", Limits.DIMENSION));
            }
        }
        return Permutation.of(order.toArray());
    }
}
