package io.github.fillwise.matrices.format;

import io.github.fillwise.matrices.support.UserText;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one block of numbers, which starts on a new line. Fields are cut by width, since numbers may touch. */
final class FortranFields {
    private static final Pattern NUMBER = Pattern.compile("([+-]?[\\d.]++)(?:[EeDdQq]([+ -]?\\d++)|([+-]\\d++))?+");

    private final TextInput input;
    private final FortranFormat format;
    private final String what;
    private String line = "";
    private int next;

    FortranFields(TextInput input, FortranFormat format, String what) {
        this.input = input;
        this.format = format;
        this.what = what;
        next = format.fields().size();
    }

    /** An index from 1 to {@code size}, returned counting from 0. */
    int nextIndex(int size) throws IOException {
        String field = nextField();
        try {
            return input.checkIndex(Long.parseLong(field), what, size);
        } catch (NumberFormatException e) {
            throw input.error(what + " must be a whole number, not " + UserText.quote(field));
        }
    }

    double nextValue() throws IOException {
        String field = nextField();
        Matcher number = NUMBER.matcher(field);
        if (!number.matches()) {
            return input.parseValue(field, what);
        }
        String exponent = number.group(2) != null ? number.group(2).strip() : number.group(3);
        if (exponent != null) {
            return input.parseValue(number.group(1) + "e" + exponent, what);
        }
        int impliedDecimals =
                field.contains(".") ? 0 : format.fields().get(next - 1).decimals();
        return input.parseValue(field + "e" + (-format.scale() - impliedDecimals), what);
    }

    private String nextField() throws IOException {
        if (next == format.fields().size()) {
            if (!input.nextLine()) {
                throw input.error("the file is cut short: " + what + " is missing");
            }
            line = input.line();
            next = 0;
        }
        FortranFormat.Field field = format.fields().get(next++);
        String text = line.substring(Math.min(field.start(), line.length()), Math.min(field.end(), line.length()))
                .strip();
        // Fortran fills a field to its end, so one that stops with the file has lost digits.
        if (text.isEmpty() || (line.length() < field.end() && input.endsWithoutLineBreak())) {
            throw input.error("the line is cut short: " + what + " is missing");
        }
        return text;
    }
}
