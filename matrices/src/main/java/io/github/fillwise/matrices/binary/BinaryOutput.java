package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.SparseMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Writes runs of little-endian numbers through a small buffer. */
final class BinaryOutput {
    private final OutputStream out;
    private final byte[] bytes = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);

    BinaryOutput(OutputStream out) {
        this.out = out;
    }

    /** Where each column starts, and then where the last one ends. */
    void columnStarts(SparseMatrix matrix) throws IOException {
        ints(matrix.columns() + 1, j -> j == 0 ? 0 : matrix.end(j - 1));
    }

    void ints(int count, IntUnaryOperator values) throws IOException {
        run(count, k -> buffer.putInt(values.applyAsInt(k)));
    }

    void doubles(int count, IntToDoubleFunction values) throws IOException {
        run(count, k -> buffer.putDouble(values.applyAsDouble(k)));
    }

    void doubles(double[] values) throws IOException {
        doubles(values.length, k -> values[k]);
    }

    /** Real numbers, or complex ones with each real part before its imaginary part. */
    void values(int count, IntToDoubleFunction real, Optional<IntToDoubleFunction> imaginary) throws IOException {
        if (imaginary.isEmpty()) {
            doubles(count, real);
        } else {
            run(
                    count,
                    k -> buffer.putDouble(real.applyAsDouble(k))
                            .putDouble(imaginary.get().applyAsDouble(k)));
        }
    }

    void values(double[] real, Optional<double[]> imaginary) throws IOException {
        values(real.length, k -> real[k], imaginary.map(part -> k -> part[k]));
    }

    private void run(int count, IntConsumer put) throws IOException {
        for (int k = 0; k < count; k++) {
            put.accept(k);
            if (buffer.remaining() < 2 * Double.BYTES || k == count - 1) {
                out.write(bytes, 0, buffer.position());
                buffer.clear();
            }
        }
    }
}
