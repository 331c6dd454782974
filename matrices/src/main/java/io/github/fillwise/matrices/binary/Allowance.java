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

    /** Reads a decoder to its end, where it has its checksum. */
    void drain(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 13];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            spend(count);
        }
    }
}
