package io.github.fillwise.matrices.plain;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the comments above a table say of it, in the words of SNAP, KONECT and R. */
final class Remarks {
    private static final int MAX_LENGTH = 1 << 14;
    private static final Pattern R_SUMMARY = Pattern.compile(
            "(?m)^\\s*+(\\d{1,10}) x (\\d{1,10}) sparse Matrix of class \"\\w(\\w)\\w*+\", with (\\d{1,10}) entries");
    private static final Pattern UNDIRECTED = Pattern.compile("(?im)^(%\\s*+sym(\\s|$)|[#%]\\s*+undirected\\b)");
    private static final Pattern DIRECTED = Pattern.compile("(?im)^(%\\s*+asym(\\s|$)|[#%]\\s*+directed\\b)");
    private static final Pattern BIPARTITE = Pattern.compile("(?m)^%\\s*+bip(\\s|$)");
    private static final Pattern GRAPH = Pattern.compile("(?im)^#\\s*+nodes:\\s*+\\d++\\s++edges:");
    private static final Pattern BANNER = Pattern.compile("(?i)matrixmarket\\s++matrix\\s++(coordinate|array)");

    private final StringBuilder text = new StringBuilder();
    private String last = "";

    /** The first line of what R prints for {@code summary(A)}. */
    record Summary(Size size, long entries, boolean symmetric) {}

    /** Whether a line is one that R or MATLAB prints above the numbers. */
    static boolean isCaption(String line) {
        return R_SUMMARY.matcher(line).lookingAt() || line.matches("\\s*+\\w++ =\\s*+");
    }

    void add(String line) {
        if (line.length() < MAX_LENGTH && !line.isBlank()) {
            last = line.strip();
            if (text.length() < MAX_LENGTH) {
                text.append(last).append('\n');
            }
        }
    }

    /** The words of the last comment, where NumPy and SNAP put the headings. */
    List<String> lastWords() {
        return Fields.split(last.replaceFirst("^[#%]++", ""));
    }

    Optional<Boolean> directed() {
        return says(UNDIRECTED) ? Optional.of(false) : says(DIRECTED) ? Optional.of(true) : Optional.empty();
    }

    boolean isBipartite() {
        return says(BIPARTITE);
    }

    boolean describeGraph() {
        return directed().isPresent() || isBipartite() || says(GRAPH);
    }

    boolean holdBanner() {
        return says(BANNER);
    }

    Optional<Summary> summary() {
        return R_SUMMARY
                .matcher(text)
                .results()
                .findFirst()
                .map(found -> new Summary(
                        new Size(Long.parseLong(found.group(1)), Long.parseLong(found.group(2))),
                        Long.parseLong(found.group(4)),
                        found.group(3).equals("s")));
    }

    private boolean says(Pattern pattern) {
        return pattern.matcher(text).find();
    }
}
