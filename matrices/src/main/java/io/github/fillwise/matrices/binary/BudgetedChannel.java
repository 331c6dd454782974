package io.github.fillwise.matrices.binary;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that can be read only a few times over, and never past its end. That stops the HDF5 library when damaged
 * pointers lead it in a circle.
 */
final class BudgetedChannel implements SeekableByteChannel {
    private static final int PASSES = 16;
    private static final int FREE_BYTES = 1 << 20;

    private final SeekableByteChannel file;
    private long budget;

    BudgetedChannel(Path path) throws IOException {
        budget = FREE_BYTES + PASSES * Files.size(path);
        file = Files.newByteChannel(path);
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        budget -= target.remaining() + 1L;
        if (budget < 0) {
            throw Bytes.damaged("its pointers lead in a circle");
        }
        int count = file.read(target);
        if (count < 0) {
            throw new EOFException();
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
