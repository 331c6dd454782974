package io.github.fillwise.harness.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Several results files as one, in which the column {@code run} says where each row came from. */
public final class Runs {
    private Runs() {}

    /** A single file is read as it is. */
    public static Results read(List<Path> files) {
        if (files.size() == 1) {
            return CsvReader.read(files.get(0));
        }
        List<String> names = names(files);
        Set<String> keys = new LinkedHashSet<>(List.of(Results.RUN));
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < files.size(); k++) {
            Results run = CsvReader.read(files.get(k)).require(Column.keys(Column.STATUS));
            keys.addAll(run.keys());
            for (Row row : run.rows()) {
                String own = row.text(Results.RUN);
                rows.add(row.set(Results.RUN, own.isEmpty() ? names.get(k) : names.get(k) + "/" + own));
            }
        }
        String all = files.stream().map(Path::toString).collect(Collectors.joining(" + "));
        return new Results(all, List.copyOf(keys), rows);
    }

    /** The files' names without their extension, and with as many of their folders as tell them apart. */
    public static List<String> names(List<Path> files) {
        List<Path> paths =
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        int deepest = paths.stream().mapToInt(Path::getNameCount).max().orElse(0);
        for (int depth = 1; depth <= deepest; depth++) {
            List<String> names = lastNames(paths, depth);
            if (new HashSet<>(names).size() == files.size()) {
                return names;
            }
        }
        List<String> stems = lastNames(paths, 1);
        return IntStream.range(0, files.size())
                .mapToObj(k -> stems.get(k) + "-" + (k + 1))
                .toList();
    }

    private static List<String> lastNames(List<Path> paths, int depth) {
        return paths.stream()
                .map(path -> IntStream.range(Math.max(0, path.getNameCount() - depth), path.getNameCount())
                        .mapToObj(k -> path.getName(k).toString())
                        .collect(Collectors.joining("/"))
                        .replaceFirst("(?i)(?<=[^/])\\.(csv|tsv|txt)$", ""))
                .toList();
    }
}
