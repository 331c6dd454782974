package io.github.fillwise.harness.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.support.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads results as Fillwise wrote them, or as a spreadsheet saved them again: in another encoding, with
 * semicolons or tabs, decimal commas, moved columns, empty rows, or a title above the header.
 */
public final class CsvReader {
    private static final int LINES_SEARCHED_FOR_HEADER = 10;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?");
    private static final Pattern GROUPED_COUNT = Pattern.compile("[1-9]\\d{0,2}([,.' \u00a0\u202f]\\d{3})+");

    private final String name;

    private CsvReader(String name) {
        this.name = name;
    }

    public static Results read(Path file) {
        try (InputStream in = UserText.asAsciiCompatible(Files.newInputStream(file))) {
            return parse(in.readAllBytes(), file.toString());
        } catch (IOException e) {
            throw new FileException("cannot read " + file, e);
        }
    }

    public static Results parse(byte[] bytes, String name) {
        return new CsvReader(name).parse(decode(bytes));
    }

    private static String decode(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException legacy) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private Results parse(String text) {
        List<String> lines = text.lines().toList();
        int header = IntStream.range(0, Math.min(lines.size(), LINES_SEARCHED_FOR_HEADER))
                .filter(k -> lines.get(k).matches("(?i)(.*[,;\t|])?[\" ]*(matrix|ordering|method)[\" ]*([,;\t|].*)?"))
                .findFirst()
                .orElse(0);
        if (text.isBlank()) {
            throw new FileException(name + " is empty");
        }
        char separator = Collections.max(
                List.of(',', ';', '\t', '|'),
                Comparator.comparingLong(
                        c -> lines.get(header).chars().filter(x -> x == c).count()));
        List<List<String>> records = records(String.join("\n", lines.subList(header, lines.size())), separator, header);
        List<String> keys = records.isEmpty()
                ? List.of()
                : records.get(0).stream()
                        .map(key -> key.toLowerCase(Locale.ROOT))
                        .toList();
        keys.stream()
                .filter(key -> !key.isEmpty() && Collections.frequency(keys, key) > 1)
                .findFirst()
                .ifPresent(key -> {
                    throw new FileException(name + " has two columns called " + key);
                });
        if (records.size() > 1
                && !text.matches("(?s).*[\\r\\n]")
                && records.get(records.size() - 1).size() < keys.size()) {
            // A run that was killed may have stopped in the middle of a number.
            records.remove(records.size() - 1);
        }
        List<Row> rows = new ArrayList<>();
        for (int k = 1; k < records.size(); k++) {
            if (records.get(k).stream().anyMatch(cell -> !cell.isEmpty())
                    && !records.get(k).equals(records.get(0))) {
                rows.add(row(keys, records.get(k), header + k + 1));
            }
        }
        return new Results(name, keys.stream().filter(key -> !key.isEmpty()).toList(), rows);
    }

    private List<List<String>> records(String text, char separator, int linesBefore) {
        List<List<String>> records = new ArrayList<>();
        try (JsonParser csv = new CsvFactory().createParser(text)) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (JsonToken token = csv.nextToken(); token != null; token = csv.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    records.add(new ArrayList<>());
                } else if (token == JsonToken.VALUE_STRING) {
                    records.get(records.size() - 1).add(csv.getText().replaceAll("^\\h+|\\h+$", ""));
                }
            }
            return records;
        } catch (JsonProcessingException e) {
            throw new FileException(name + ", line " + (linesBefore + records.size()) + ": " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new FileException("cannot read " + name, e);
        }
    }

    private Row row(List<String> keys, List<String> cells, int line) {
        if (cells.stream().skip(keys.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new FileException(name + ", line " + line + ": it has " + cells.size()
                    + " fields, but the header has " + keys.size());
        }
        Row row = new Row();
        for (int k = 0; k < Math.min(keys.size(), cells.size()); k++) {
            String cell = cells.get(k);
            Column.Kind kind = Column.kindOf(keys.get(k));
            if (cell.isEmpty()) {
                continue;
            }
            row.set(
                    keys.get(k),
                    switch (kind) {
                        case TEXT ->
                            cell.startsWith("'") && Csv.FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
                        case COUNT ->
                            GROUPED_COUNT.matcher(cell).matches() ? cell.replaceAll("\\D", "") : withPoint(cell);
                        case REAL -> withPoint(cell);
                    });
            if (kind != Column.Kind.TEXT && row.number(keys.get(k)).isEmpty() && !cell.matches("NaN|Infinity")) {
                throw new FileException(
                        name + ", line " + line + ": " + keys.get(k) + " is not a number: " + UserText.quote(cell));
            }
        }
        if (keys.contains(Column.STATUS.key()) && row.text(Column.STATUS).isEmpty()) {
            throw new FileException(name + ", line " + line + ": it has no status, so it is no result; remove it");
        }
        return row;
    }

    private static String withPoint(String cell) {
        return DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
    }
}
