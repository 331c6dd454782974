package io.github.fillwise.harness.text;

import java.nio.file.Path;

/** Fits text into the 80 columns of a terminal. */
public final class Terminal {
    public static final int WIDTH = 80;

    private static final String GAP = "...";

    private Terminal() {}

    /** Breaks a line at spaces, and within a word only if that is longer than a line. Later lines are indented. */
    public static String wrap(String line, int indent) {
        StringBuilder wrapped = new StringBuilder();
        String rest = line;
        while (rest.length() > WIDTH) {
            int space = rest.lastIndexOf(' ', WIDTH);
            int end = space > indent && !rest.substring(0, space).isBlank() ? space : WIDTH;
            wrapped.append(rest.substring(0, end).stripTrailing()).append('\n');
            rest = " ".repeat(indent) + rest.substring(end).stripLeading();
        }
        return wrapped + rest;
    }

    /** Puts something that is to be copied, such as a path, on a line of its own if it does not fit after the words. */
    public static String withPath(String words, Path path) {
        return words + (words.length() + 1 + path.toString().length() > WIDTH ? "\n" : " ") + path;
    }

    /** Leaves out the start of a text that is too long, since the end of a path says most. */
    public static String shorten(String text, int width) {
        return text.length() <= width ? text : GAP + text.substring(text.length() - width + GAP.length());
    }
}
