package io.github.fillwise.harness.options;

import io.github.fillwise.harness.text.Terminal;
import io.github.fillwise.matrices.support.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The named things of one kind. The same entries create them and describe them in the help. */
public final class Registry<T> {
    private static final int DESCRIPTION_COLUMN = 22;

    private record Entry<T>(String description, T value) {}

    private final String kind;
    private final Map<String, Entry<T>> entries = new LinkedHashMap<>();

    public Registry(String kind) {
        this.kind = kind;
    }

    public Registry<T> add(String name, String description, T value) {
        if (entries.putIfAbsent(name, new Entry<>(description, value)) != null) {
            throw new UsageException("two " + kind + "s are called " + name);
        }
        return this;
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    public T get(String name) {
        if (!has(name)) {
            throw new UsageException("there is no " + kind + " '" + name + "'" + Spelling.suggestion(name, names()));
        }
        return entries.get(name).value();
    }

    public String description(String name) {
        return entries.get(name).description();
    }

    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    /** Each entry's name, and its description beside it. */
    public String help() {
        StringBuilder help = new StringBuilder();
        entries.forEach((name, entry) -> help.append(
                        Terminal.wrap(String.format("  %-19s %s", name, entry.description()), DESCRIPTION_COLUMN))
                .append('\n'));
        return help.toString();
    }
}
