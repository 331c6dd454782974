package io.github.fillwise.matrices.format;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.support.UserText;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one block of numbers, which starts on a new line. Fields are cut by width, since numbers may touch.
 *
 * <p>Programs in other languages do not always keep the widths that they declare: SciPy writes each value one
 * character narrower. So a line that misses the widths is cut after each exponent, if all its numbers have one.
 */
final class FortranFields {
    private static final Pattern NUMBER = Pattern.compile("([+-]?[\\d.]++)(?:[EeDdQq]([+ -]?\\d++)|([+-]\\d++))?+");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\G *+[+-]?+\\d*+\\.\\d++[EeDd][+-]\\d{2,3}+(?![\\d.])");

    /** Punched cards kept their serial numbers from this column on. */
    private static final int CARD_WIDTH = 72;

    private final TextInput input;
    private final FortranFormat format;
    private final String what;
    private String line = "";
    private List<FortranFormat.Field> fields = List.of();
    private int next;

    /** The width of the latest number that was cut after its exponent. */
    private int actualWidth;

    private boolean noticed;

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
        FortranFormat.Field declared = format.fields().get(next - 1);
        int impliedDecimals = field.contains(".") ? 0 : declared.decimals();
        double written = input.parseValue(number.group(1) + (exponent == null ? "" : "e" + exponent), what);
        int shift = impliedDecimals + (exponent == null ? format.scale() : 0);
        if (shift == 0 || written == 0) {
            return written;
        }
        // Fortran leaves out the point only under F, so elsewhere such a number comes from a program that meant it.
        if (impliedDecimals > 0 && (exponent != null || !declared.fixedPoint())) {
            noticeOnce(UserText.quote(field) + " has no decimal point; such numbers are read as written, although"
                    + " Fortran would divide them by 1e" + shift);
            return written;
        }
        double scaled = input.parseValue(field + "e" + -shift, what);
        noticeOnce(UserText.quote(field) + " has no " + (impliedDecimals > 0 ? "decimal point" : "exponent")
                + "; such numbers are scaled as the file's Fortran format says, this one to " + scaled);
        return scaled;
    }

    private void noticeOnce(String text) {
        if (!noticed) {
            input.notice("on line " + input.lineNumber() + ", " + text);
            noticed = true;
        }
    }

    private String nextField() throws IOException {
        if (next == format.fields().size()) {
            if (!input.nextLine()) {
                throw input.error("the file is cut short: " + what + " is missing");
            }
            line = input.line();
            fields = format.hasFieldEndingAt(line.stripTrailing().length()) ? format.fields() : actualFields();
            next = 0;
        }
        if (next == fields.size()) {
            throw cutShort();
        }
        FortranFormat.Field field = fields.get(next++);
        String text = line.substring(Math.min(field.start(), line.length()), Math.min(field.end(), line.length()))
                .strip();
        // Fortran fills a field to its end, so one that stops with the file has lost digits.
        if (text.isEmpty() || (line.length() < field.end() && input.endsWithoutLineBreak())) {
            throw cutShort();
        }
        if (next == fields.size() && goesOnAfter(field.end())) {
            throw input.error(what + " runs past column " + field.end() + ", where the line's Fortran format ends");
        }
        return text;
    }

    private boolean goesOnAfter(int end) {
        return end < Math.min(line.length(), CARD_WIDTH) && line.charAt(end - 1) > ' ' && line.charAt(end) > ' ';
    }

    /** The line's numbers, if each ends in an exponent and nothing else is there. Otherwise the declared fields. */
    private List<FortranFormat.Field> actualFields() {
        List<FortranFormat.Field> found = new ArrayList<>();
        int end = 0;
        int widthBefore = 0;
        for (Matcher number = SCIENTIFIC.matcher(line);
                number.find() && found.size() < format.fields().size(); ) {
            end = number.end();
            found.add(new FortranFormat.Field(number.start(), end, 0, false));
            widthBefore = actualWidth;
            actualWidth = end - number.start();
        }
        boolean mayHaveLostDigits = input.endsWithoutLineBreak() && actualWidth != widthBefore;
        return end == line.stripTrailing().length() && !mayHaveLostDigits ? found : format.fields();
    }

    private FileException cutShort() {
        return input.error("the line is cut short: " + what + " is missing");
    }
}
