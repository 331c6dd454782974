package io.github.fillwise.matrices.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** What all binary readers do with a stream. */
final class Bytes {
    private Bytes() {}

    /** Exactly {@code count} bytes. Memory grows as they arrive. */
    static byte[] read(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    static ByteBuffer read(InputStream in, int count, ByteOrder order) throws IOException {
        return ByteBuffer.wrap(read(in, count)).order(order);
    }

    /** The text before the first zero byte. */
    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replaceFirst("(?s)\0.*", "");
    }

    static IOException damaged(String symptom) {
        return new IOException("it is damaged: " + symptom);
    }

    /** The product of sizes that a file claims, which must not wrap around. */
    static long product(long... sizes) throws IOException {
        long product = 1;
        for (long size : sizes) {
            if (size < 0 || (size > 0 && product > Long.MAX_VALUE / size)) {
                throw damaged("it claims an impossible size");
            }
            product *= size;
        }
        return product;
    }
}
