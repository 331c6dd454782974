package io.github.fillwise.matrices.plain;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a column's heading says that it holds. */
enum Role {
    ROW("rows?|i|ii|r|irow"),
    COLUMN("cols?|columns?|j|jj|c|jcol"),
    SOURCE("source|src|from|origin|start|sender|citing|follower"),
    TARGET("target|tgt|trg|to|dst|dest|destination|end|receiver|recipient|cited|followee"),
    /** The two ends of an edge, under names that give it no direction. */
    END("u|(node|vertex|id|page)[12ab]"),
    VALUE("values?|vals?|x|v|s|data|entry|aij|weights?|wt?|coef|coefficient"),
    REAL("(re|real)(part)?"),
    IMAGINARY("(im|imag|imaginary)(part)?"),
    /** Surely the rows' labels. */
    LABEL("|unnamed0|index|idx|rownames?"),
    /** The rows' labels, if it counts them. */
    COUNTER("(edge|link)?id|edge|link|x|i|k|n|no|nr|row|node|dof");

    private static final String QUALIFIER = "(node|vertex|page|id|index|idx|indices|ind|number|num|no)";

    private final Pattern pattern;

    Role(String words) {
        pattern = Pattern.compile(words);
    }

    boolean fits(String heading) {
        String word = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9\\x80-\\xff]", "");
        String bare = word.replaceAll("^(node|id)|" + QUALIFIER + "{1,2}$", "");
        return pattern.matcher(word).matches()
                || (this != LABEL && pattern.matcher(bare).matches());
    }
}
