package io.github.fillwise.harness.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.support.TemporaryCopy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Copies of the matrices that arrive through pipes, which a worker process cannot open and a second case cannot read
 * again. The worker finds each in its environment, so that the rows keep the name that the user gave.
 */
public final class StreamCopies implements AutoCloseable {
    private final List<TemporaryCopy> copies = new ArrayList<>();
    private final Map<String, String> environment;

    public StreamCopies(List<String> matrices, Map<String, String> inherited) {
        environment = new HashMap<>(inherited);
        Map<String, Path> copied = new HashMap<>();
        for (String matrix : matrices) {
            FileArgument argument = FileArgument.parse(matrix);
            if (argument.isStream()) {
                Path copy = copied.computeIfAbsent(argument.name(), name -> copy(argument));
                environment.put(
                        variable(matrix),
                        argument.options().isEmpty() ? copy.toString() : copy + ":" + argument.options());
            }
        }
    }

    /** The inherited environment, with the places of the copies. */
    public Map<String, String> environment() {
        return environment;
    }

    /** The name under which a process with this environment finds a matrix. */
    static String resolve(String matrix, Map<String, String> environment) {
        return environment.getOrDefault(variable(matrix), matrix);
    }

    private static String variable(String matrix) {
        return "FILLWISE_STREAM_" + HexFormat.of().formatHex(matrix.getBytes(UTF_8));
    }

    private Path copy(FileArgument stream) {
        try (InputStream in = Files.newInputStream(stream.path())) {
            TemporaryCopy copy =
                    new TemporaryCopy(in, stream.path().getFileName().toString());
            copies.add(copy);
            return copy.file();
        } catch (IOException e) {
            throw new FileException("cannot read " + stream.name(), e);
        }
    }

    @Override
    public void close() {
        for (TemporaryCopy copy : copies) {
            try {
                copy.close();
            } catch (IOException e) {
                throw new FileException("cannot delete " + copy.file(), e);
            }
        }
    }
}
