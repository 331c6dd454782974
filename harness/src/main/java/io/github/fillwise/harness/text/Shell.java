package io.github.fillwise.harness.text;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands for a POSIX shell, in which every word stays one word and means only itself. */
public final class Shell {
    private Shell() {}

    public static String commandLine(List<String> words) {
        return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }

    public static String quote(String word) {
        return word.matches("[\\w./:+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
