package io.github.fillwise.harness.methods.peers;

import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The C compiler, the user's flags for it, and the folders in which systems keep the peers' libraries.
 *
 * @param root of the file system
 */
record Toolchain(Map<String, String> environment, Path root) {
    /** Homebrew on Apple silicon, on Linux and on Intel, which shares its place with what was built by hand. */
    private static final List<String> PREFIXES = List.of("opt/homebrew", "home/linuxbrew/.linuxbrew", "usr/local");

    /** Homebrew does not link OpenBLAS into its prefix. */
    private static final List<String> HEADERS = List.of("include/suitesparse", "opt/openblas/include", "include");

    private static final List<String> LIBRARIES = List.of("opt/openblas/lib", "lib");

    /** Debian has the first, and Fedora all three. */
    private static final List<String> SYSTEM_HEADERS =
            List.of("usr/include/suitesparse", "usr/include/openblas", "usr/include/MUMPS");

    private static final String FEDORA_LIBRARIES = "usr/lib64";

    private static final String QUOTED = "'([^']*+)'|\"([^\"]*+)\"|\\\\(.)";
    private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|[^\\s'\"\\\\])++");

    static Toolchain ofThisMachine() {
        return new Toolchain(System.getenv(), Path.of(File.separator));
    }

    /** The user's flags come first, so that their folders are searched first. */
    List<String> command(List<String> sources, List<String> libraries) {
        List<String> command = new ArrayList<>(compiler());
        command.add("-O2");
        command.addAll(words("CPPFLAGS"));
        command.addAll(words("CFLAGS"));
        Stream.concat(underPrefixes(HEADERS), SYSTEM_HEADERS.stream().map(root::resolve))
                .filter(Files::isDirectory)
                .forEach(folder -> command.add("-I" + folder));
        command.addAll(sources);
        command.addAll(words("LDFLAGS"));
        underPrefixes(LIBRARIES)
                .filter(Files::isDirectory)
                .forEach(folder -> command.addAll(List.of("-L" + folder, "-Wl,-rpath," + folder)));
        command.addAll(libraries);
        command.add("-lm");
        return command;
    }

    /** The flag for a library that goes by several names: the first that is found, or else Debian's. */
    String link(List<String> names, String debianName) {
        Stream<Path> own =
                words("LDFLAGS").stream().filter(flag -> flag.startsWith("-L")).map(flag -> Path.of(flag.substring(2)));
        return "-l"
                + Stream.of(own, underPrefixes(LIBRARIES), Stream.of(root.resolve(FEDORA_LIBRARIES)))
                        .flatMap(folders -> folders)
                        .flatMap(folder -> names.stream().filter(name -> holds(folder, name)))
                        .findFirst()
                        .orElse(debianName);
    }

    private static boolean holds(Path folder, String library) {
        return Stream.of(".so", ".dylib", ".a")
                .anyMatch(suffix -> Files.exists(folder.resolve("lib" + library + suffix)));
    }

    private Stream<Path> underPrefixes(List<String> folders) {
        return Stream.concat(Stream.of(variable("HOMEBREW_PREFIX")), PREFIXES.stream())
                .filter(prefix -> !prefix.isEmpty())
                .map(root::resolve)
                .distinct()
                .flatMap(prefix -> folders.stream().map(prefix::resolve));
    }

    /** A compiler's path may have spaces without being quoted. */
    private List<String> compiler() {
        String named = variable("CC");
        if (named.isEmpty()) {
            return List.of("cc");
        }
        return new File(named).isFile() ? List.of(named) : words("CC");
    }

    String variable(String name) {
        return environment.getOrDefault(name, "").strip();
    }

    /** Splits a variable at spaces that are not quoted or escaped, and expands nothing. */
    private List<String> words(String name) {
        Matcher words = WORD.matcher(variable(name));
        if (!words.replaceAll("").isBlank()) {
            throw new CaseFailure(
                    Status.UNAVAILABLE, name + " has an unclosed quote or ends in a backslash: " + variable(name));
        }
        return words.reset()
                .results()
                .map(word -> word.group().replaceAll(QUOTED, "$1$2$3"))
                .toList();
    }
}
