package io.github.fillwise.harness.methods.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.harness.text.Resources;
import io.github.fillwise.matrices.collection.MatrixCollection;
import io.github.fillwise.matrices.support.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The C program that runs SuiteSparse, and the clock that its own timings go to.
 *
 * @param program asked for only when a peer runs, since it may have to be built
 */
public record NativeDriver(Supplier<Path> program, Clock clock) {
    private static final String INSTALL =
            "needs a C compiler, SuiteSparse and OpenBLAS (on Debian: apt-get install gcc libsuitesparse-dev libopenblas-dev)";

    /** The driver that is built on first use, and kept in the cache. */
    public static NativeDriver builtOnDemand(Clock clock) {
        return new NativeDriver(NativeDriver::cachedProgram, clock);
    }

    private static synchronized Path cachedProgram() {
        String source = Resources.text(NativeDriver.class, "peer.c");
        String checksum = DigestUtils.sha256Hex(source + System.getProperty("os.arch"));
        Path program = MatrixCollection.fromEnvironment()
                .cacheFolder()
                .resolve("bin")
                .resolve("peer-" + checksum.substring(0, 12));
        if (!Files.isExecutable(program)) {
            build(source, program);
        }
        return program;
    }

    private static void build(String source, Path program) {
        Path part = program.resolveSibling(
                program.getFileName() + "." + ProcessHandle.current().pid());
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.file("peer.c");
            Files.writeString(file, source);
            WholeFile.createFolderOf(program);
            Process compiler = new ProcessBuilder(
                            System.getenv().getOrDefault("CC", "cc"),
                            "-O2",
                            "-I/usr/include/suitesparse",
                            file.toString(),
                            "-o",
                            part.toString(),
                            "-lcholmod",
                            "-lumfpack",
                            "-lklu",
                            "-lopenblas",
                            "-lm")
                    .redirectErrorStream(true)
                    .start();
            String output = new String(compiler.getInputStream().readAllBytes(), UTF_8);
            if (compiler.onExit().join().exitValue() != 0) {
                throw new IOException(output.lines()
                        .filter(line -> line.contains("error") || line.contains("cannot"))
                        .findFirst()
                        .orElse("the compiler failed")
                        .replace(file.toString(), "peer.c"));
            }
            Files.move(part, program, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new CaseFailure(Status.UNAVAILABLE, "this peer " + INSTALL + ": " + e.getMessage());
        }
    }
}
