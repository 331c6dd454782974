package io.github.fillwise.matrices.plain;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.support.UserText;
import io.github.fillwise.matrices.text.Hints;
import io.github.fillwise.matrices.text.Hints.Option;
import io.github.fillwise.matrices.text.TextInput;
import java.util.Optional;

/** Watches a table's points and commas, so that a separator of thousands is never taken for a decimal mark. */
final class DecimalMarks {
    private final TextInput input;
    private Optional<Sighting> point = Optional.empty();
    private Optional<Sighting> comma = Optional.empty();
    private boolean commaIsDecimal;
    private boolean checked;

    private record Sighting(long line, String text) {}

    DecimalMarks(TextInput input) {
        this.input = input;
        commaIsDecimal = isGiven(input, "comma");
    }

    static boolean isGiven(TextInput input, String mark) {
        return input.hints().text(Option.DECIMAL).equals(Optional.of(mark));
    }

    void see(Numeral numeral, Fields fields, int field, long line) {
        if (numeral.mark() == ',') {
            commaIsDecimal |=
                    numeral.kind() != Numeral.Kind.GROUPED || fields.separator() == Fields.Separator.SEMICOLON;
            if (comma.isEmpty()) {
                comma = Optional.of(new Sighting(line, UserText.quote(fields.text(field))));
            }
        } else if (numeral.mark() == '.' && point.isEmpty()) {
            point = Optional.of(new Sighting(line, UserText.quote(fields.text(field))));
        }
    }

    /** Throws if the marks of the whole table disagree or leave a doubt. */
    void check() {
        if (!checked) {
            judge();
            checked = true;
        }
    }

    private void judge() {
        if (point.isPresent() && isGiven(input, "comma")) {
            throw error(point.get(), "has a point, but the option says decimal=comma");
        }
        if (comma.isEmpty()) {
            return;
        }
        if (isGiven(input, "point")) {
            throw error(comma.get(), "has a comma; write numbers without separators of thousands");
        }
        if (point.isPresent()) {
            throw error(
                    comma.get(),
                    "has a comma, but " + point.get().text() + " in line "
                            + point.get().line() + " has a point; use one decimal mark and no separator of thousands");
        }
        if (!commaIsDecimal) {
            throw error(
                    comma.get(),
                    "could have a separator of thousands or a decimal comma; remove the separators, or "
                            + Hints.advice("decimal=comma"));
        }
    }

    private FileException error(Sighting number, String problem) {
        return input.errorAt(number.line(), number.text() + " " + problem);
    }
}
