package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Memory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** A run of numbers from a file. They are kept as they were stored, and decoded when asked for. */
record Numbers(long size, LongToDoubleFunction decoder) {
    static final Numbers NONE = ones(0);

    private static final int PAGE_BYTES = 1 << 16;
    private static final int PAGES_PER_CHECK = 64;

    /** Reads page by page, so that memory follows the bytes that come and not the {@code count} that is claimed. */
    static Numbers read(InputStream in, NumberType type, ByteOrder order, long count) throws IOException {
        List<ByteBuffer> pages = new ArrayList<>();
        for (long left = Bytes.product(count, type.bytes); left > 0; left -= PAGE_BYTES) {
            pages.add(Bytes.read(in, (int) Math.min(left, PAGE_BYTES), order));
            if (pages.size() % PAGES_PER_CHECK == 0) {
                Memory.require(2L * PAGES_PER_CHECK * PAGE_BYTES, "reading on", "raise -Xmx");
            }
        }
        return new Numbers(count, k -> {
            long at = k * type.bytes;
            return type.decode(pages.get((int) (at / PAGE_BYTES)), (int) (at % PAGE_BYTES));
        });
    }

    static Numbers ones(long count) {
        return new Numbers(count, k -> 1);
    }

    double get(long k) {
        return decoder.applyAsDouble(k);
    }

    /** The k-th number, which must be a whole one between the bounds, both included. */
    long whole(long k, long least, long most, String what) {
        double value = get(k);
        long whole = (long) value;
        if (value != Math.rint(value) || whole < least || whole > most) {
            throw new InvalidInputException(
                    what + " is " + (value == Math.rint(value) ? Long.toString(whole) : Double.toString(value))
                            + ", but must be a whole number from " + least + " to " + most);
        }
        return whole;
    }

    /** The {@code count} numbers at {@code first}, {@code first + step} and so on. */
    Numbers slice(long first, long step, long count) {
        return new Numbers(count, k -> get(first + k * step));
    }
}
