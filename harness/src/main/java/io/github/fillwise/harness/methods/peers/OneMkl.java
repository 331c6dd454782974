package io.github.fillwise.harness.methods.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The shared libraries of a oneMKL that the user has installed.
 *
 * @param libraries in the order in which they are linked
 * @param needsGnuOpenMp whether they lack Intel's OpenMP, which is a package of its own
 */
record OneMkl(List<Path> libraries, boolean needsGnuOpenMp) {
    private static final List<String> FOLDERS = List.of("lib", "lib/intel64", "");

    /** Where the oneAPI installer puts Intel's OpenMP, seen from MKLROOT. */
    private static final String COMPILER_FOLDER = "../../compiler/latest/lib";

    static Optional<OneMkl> under(Path root) {
        return FOLDERS.stream()
                .flatMap(name -> in(root.toAbsolutePath().resolve(name), root.toAbsolutePath()).stream())
                .findFirst();
    }

    private static Optional<OneMkl> in(Path folder, Path root) {
        Optional<Path> openMp = library(folder, "iomp5").or(() -> library(root.resolve(COMPILER_FOLDER), "iomp5"));
        List<String> layers =
                List.of("mkl_intel_lp64", openMp.isPresent() ? "mkl_intel_thread" : "mkl_gnu_thread", "mkl_core");
        List<Path> found =
                layers.stream().flatMap(name -> library(folder, name).stream()).toList();
        return found.size() < layers.size()
                ? Optional.empty()
                : Optional.of(new OneMkl(
                        Stream.concat(found.stream(), openMp.stream()).toList(), openMp.isEmpty()));
    }

    /** A run-time package has libNAME.so.2 only, which the linker's -l would not find. */
    private static Optional<Path> library(Path folder, String name) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("lib" + name + "\\.so[.0-9]*"))
                    .sorted()
                    .findFirst();
        } catch (IOException noSuchFolder) {
            return Optional.empty();
        }
    }

    /** The layers call each other and one function of the peer without naming them as dependencies. */
    List<String> linkerFlags() {
        List<String> flags = new ArrayList<>(List.of("-rdynamic", "-Wl,--no-as-needed"));
        libraries.forEach(library -> flags.add(library.toString()));
        if (needsGnuOpenMp) {
            flags.add("-lgomp");
        }
        libraries.stream()
                .map(Path::getParent)
                .distinct()
                .forEach(folder -> flags.addAll(List.of("-Xlinker", "-rpath=" + folder)));
        flags.addAll(List.of("-lpthread", "-ldl"));
        return flags;
    }
}
