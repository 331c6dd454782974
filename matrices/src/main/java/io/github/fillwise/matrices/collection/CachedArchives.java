package io.github.fillwise.matrices.collection;

import io.github.fillwise.core.error.FileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The matrices in a cache, found by their names alone. */
record CachedArchives(Path cache) {
    private static final List<String> FORMAT_FOLDERS = List.of("MM", "RB");
    private static final String EXTENSION = ".tar.gz";

    /** No dots at the start and no other slashes, so a name cannot lead out of the cache. */
    private static final Pattern FULL_NAME = Pattern.compile("\\w[\\w.+-]{0,99}/\\w[\\w.+-]{0,99}");

    /**
     * The bare names that several groups have in the collection's index of October 2020, and those that they have in
     * different cases. Without an index, nothing else shows that a cached matrix has a namesake.
     */
    private static final Pattern SHARED = Pattern.compile(
            "(?i)barth[45]?|copter2|ex3sta1|football|fxm[34]_6|nasa(1824|2910|4704)|pf2177|pwt|shuttle_eddy|skirt");

    private static final Pattern SHARED_BUT_FOR_CASE = Pattern.compile("(?i)ex[1-6]|hep-th");

    /** Where the service and the cache keep a matrix, in the order of preference. */
    static List<String> pathsOf(String fullName) {
        return FORMAT_FOLDERS.stream()
                .filter(folder -> FULL_NAME.matcher(fullName).matches())
                .map(folder -> folder + "/" + fullName + EXTENSION)
                .toList();
    }

    Optional<Path> exactly(String fullName) {
        return pathsOf(fullName).stream()
                .map(cache::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /**
     * The archive that a name means when the index is out of reach.
     *
     * @throws CollectionException if the index might give the name to another matrix
     */
    Optional<Path> withoutIndex(String name) {
        UnaryOperator<String> spelling = full -> name.contains("/") ? full : full.substring(full.indexOf('/') + 1);
        List<String> found = Index.meantBy(name, fullNames(), spelling);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        if (found.size() > 1
                || SHARED.matcher(name).matches()
                || (SHARED_BUT_FOR_CASE.matcher(name).matches()
                        && !spelling.apply(found.get(0)).equals(name))) {
            throw new CollectionException("the name " + name + " is ambiguous: say its group too; the cache has "
                    + String.join(" and ", found));
        }
        return exactly(found.get(0));
    }

    private List<String> fullNames() {
        List<String> names = new ArrayList<>();
        for (Path folder : FORMAT_FOLDERS.stream()
                .map(cache::resolve)
                .filter(Files::isDirectory)
                .toList()) {
            try (Stream<Path> files = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
                files.map(folder::relativize)
                        .filter(file -> file.getNameCount() == 2)
                        .map(file -> file.getName(0) + "/" + file.getName(1))
                        .filter(file -> file.endsWith(EXTENSION))
                        .forEach(file -> names.add(file.substring(0, file.length() - EXTENSION.length())));
            } catch (IOException e) {
                throw new FileException("cannot read the cache " + cache, e);
            } catch (UncheckedIOException e) {
                throw new FileException("cannot read the cache " + cache, e.getCause());
            }
        }
        return names.stream().distinct().sorted().toList();
    }
}
