package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.text.Limits;
import java.io.IOException;
import java.io.InputStream;

/** Bounds what all the compressed parts of one file unpack to. */
final class Allowance {
    private final long limit;
    private long spent;

    Allowance(BinaryInput input) throws IOException {
        limit = Limits.unpackedBytes(input.size());
    }

    void spend(long bytes) throws IOException {
        if (bytes > limit - spent) {
            throw new IOException("it unpacks to more than the limit of " + Memory.describe(limit) + " for its size");
        }
        spent += bytes;
    }

    /** The same stream, with all that is read or skipped counted. */
    InputStream meter(InputStream in) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                spend(1);
                return in.read();
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = in.read(target, offset, length);
                spend(Math.max(count, 0));
                return count;
            }
        };
    }
}
