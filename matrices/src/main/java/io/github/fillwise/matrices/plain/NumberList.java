package io.github.fillwise.matrices.plain;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.text.Hints.Option;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers in reading order on any lines, bare or as Python, R and MATLAB print a vector. */
final class NumberList {
    private static final Pattern PRINTED =
            Pattern.compile("\\s*+(\\w++ =\\s*+)?(((np\\.)?array\\()?\\[(?!\\[)|c\\(|Columns? 1\\b)");
    private static final Pattern OPENING = Pattern.compile("^\\s*+(\\w++ =\\s*+)?(((np\\.)?array\\()?\\[|c\\()");
    private static final Pattern CLOSING = Pattern.compile("(](, dtype=\\w++\\)|\\)|;)?|\\))\\s*+$");
    private static final Pattern R_POSITION = Pattern.compile("\\s*+\\[(\\d{1,9})]\\s++(?=\\S)");
    private static final Pattern MATLAB_CAPTION =
            Pattern.compile("\\s*+(\\w++ =|Columns? \\d++( (through|and) \\d++)?)\\s*+");

    private final TextInput input;
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private long count;

    private NumberList(TextInput input) {
        this.input = input;
    }

    static boolean isPrinted(String head) {
        return PRINTED.matcher(head).lookingAt();
    }

    static double[] readBare(TextInput input) throws IOException {
        NumberList list = new NumberList(input);
        input.separateAtCommas();
        while (input.nextDataLine()) {
            while (input.hasField() && !input.isComment()) {
                list.add(input.nextValue("the index"));
            }
        }
        return list.numbers.build().toArray();
    }

    static double[] readPrinted(TextInput input) throws IOException {
        input.refuseOptions("a printed list", Option.HEADER, Option.INDEX);
        NumberList list = new NumberList(input);
        boolean open = false;
        boolean closed = false;
        int linesSinceCaption = Integer.MIN_VALUE;
        while (input.nextDataLine()) {
            String line = input.line();
            if (MATLAB_CAPTION.matcher(line).matches()) {
                linesSinceCaption = line.contains("=") ? linesSinceCaption : 0;
                continue;
            }
            if (closed || ++linesSinceCaption > 1) {
                throw input.error("expected one list of numbers, but another follows");
            }
            Matcher position = R_POSITION.matcher(line);
            if (position.lookingAt()) {
                list.requirePosition(Long.parseLong(position.group(1)));
                line = line.substring(position.end());
            } else if (!open && OPENING.matcher(line).find()) {
                open = true;
                line = OPENING.matcher(line).replaceFirst("");
            }
            closed = open && CLOSING.matcher(line).find();
            list.addAll(closed ? CLOSING.matcher(line).replaceFirst("") : line);
        }
        if (open && !closed) {
            throw input.error("the file is cut short: the list's bracket is not closed");
        }
        return list.numbers.build().toArray();
    }

    private void requirePosition(long position) {
        if (position != count + 1) {
            throw input.error("this line starts at number " + position + ", but " + count + " come before it");
        }
    }

    private void addAll(String line) {
        boolean column = line.matches("[^, ]*+|(\\s*+[^\\s,;]++\\s*+;){1,1000}+\\s*+[^\\s,;]*+\\s*+");
        Pattern.compile(column ? "[\\s,;]++" : "[\\s,]++")
                .splitAsStream(line)
                .filter(word -> !word.isEmpty())
                .forEach(word -> add(input.parseValue(word, "the value")));
    }

    private void add(double number) {
        if (Long.bitCount(++count) == 1) {
            Memory.require(48 * count, "the list", "raise -Xmx");
        }
        numbers.add(number);
    }
}
