package io.github.fillwise.matrices.format;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Links as two whole numbers a line. The pages are the numbers that occur, in rising order, so it does
 * not matter whether they count from 0 or 1, or have gaps. Further fields, such as a time, are not used.
 */
public record EdgeList(SparseMatrix matrix, long[] labels) {
    private static final int BYTES_PER_END = 48;
    private static final Pattern TARGET_FIRST = Pattern.compile("[\\s\"]*+(?i:to|target|dst|dest\\w*)(\\b|[_A-Z])");

    public static EdgeList read(TextInput input) throws IOException {
        input.separateAtCommas();
        LongStream.Builder builder = LongStream.builder();
        long count = 0;
        for (boolean first = true; input.nextDataLine(); first = false) {
            boolean heading = first && input.line().matches("[\\s\"]*+[A-Za-z]\\D*+(\\d\\D*+){0,2}");
            if (heading && TARGET_FIRST.matcher(input.line()).lookingAt()) {
                throw input.error("the heading puts a link's target first, but each line must start with its source");
            }
            if (!heading) {
                builder.add(input.nextCount("the page that links")).add(input.nextCount("the page that is linked to"));
                count += 2;
                Memory.arrayLength(count, "the edge list", "it is too long");
                if (Long.bitCount(count) == 1) {
                    Memory.require(BYTES_PER_END * count, "the edge list", "raise -Xmx");
                }
            }
        }
        if (count == 0) {
            throw input.error("the file holds no links");
        }
        long[] ends = builder.build().toArray();
        long[] labels = LongStream.of(ends).sorted().distinct().toArray();
        MatrixBuilder links = new MatrixBuilder(labels.length, labels.length);
        for (int k = 0; k < ends.length; k += 2) {
            links.add(Arrays.binarySearch(labels, ends[k]), Arrays.binarySearch(labels, ends[k + 1]), 1);
        }
        return new EdgeList(links.build(), labels);
    }
}
