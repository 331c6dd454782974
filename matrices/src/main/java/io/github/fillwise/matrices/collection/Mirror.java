package io.github.fillwise.matrices.collection;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A place that has the collection's files, in the service's layout. */
interface Mirror {
    /** Opens a file such as {@code files/ssstats.csv}. Empty means that the mirror does not have it. */
    Optional<InputStream> open(String path) throws IOException;

    /** How long to wait before each further try, after a failure that may pass. */
    List<Duration> retryPauses();

    String address();

    /** A folder on this machine. */
    record Folder(Path root) implements Mirror {
        @Override
        public Optional<InputStream> open(String path) throws IOException {
            if (!Files.isDirectory(root)) {
                throw new IOException("no such folder");
            }
            Path file = root.resolve(path);
            return Files.exists(file) ? Optional.of(Files.newInputStream(file)) : Optional.empty();
        }

        @Override
        public List<Duration> retryPauses() {
            return List.of();
        }

        @Override
        public String address() {
            return root.toString();
        }
    }
}
