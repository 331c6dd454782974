package io.github.fillwise.harness.methods.peers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A temporary folder that is deleted with its files. */
final class Scratch implements Closeable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    Scratch() throws IOException {
        folder = Files.createTempDirectory("fillwise");
    }

    Path file(String name) {
        files.add(folder.resolve(name));
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        Files.delete(folder);
    }
}
