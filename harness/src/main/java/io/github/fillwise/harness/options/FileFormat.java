package io.github.fillwise.harness.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The formats that a file's extension can name. No command writes one format under the name of another, so each
 * checks its output's name here before it does any work.
 */
public enum FileFormat {
    /** Every textual format is text, so this extension promises none in particular. */
    TEXT("txt"),
    CSV("csv"),
    TSV("tsv"),
    JSON("json"),
    MARKDOWN("md markdown"),
    LATEX("tex tikz"),
    HTML("html htm"),
    GRAPHVIZ("dot gv"),
    PDF("pdf"),
    SVG("svg"),
    PNG("png"),
    MATRIX_MARKET("mtx mm"),
    RUTHERFORD_BOEING("rb hb rua rsa rra pua psa"),
    METIS("graph"),
    MATLAB("mat"),
    NUMPY("npy"),
    SCIPY("npz"),
    /** A command that can write this compresses any of its other formats, which the extension before it names. */
    COMPRESSED("gz bz2 xz"),
    /** What people may hope for and no command writes. */
    FOREIGN("xlsx xls ods docx doc odt rtf pptx rst typ ipynb xml yaml yml toml jsonl parquet feather sqlite "
            + "h5 hdf5 pkl rds eps ps dvi emf svgz jpg jpeg gif bmp tif tiff webp mp4 "
            + "zip tar tgz zst lz4 7z");

    private final String extensions;

    FileFormat(String extensions) {
        this.extensions = extensions;
    }

    /** The format that the name asks for, or nothing if it asks for none. It must be one of {@code writable}. */
    public static Optional<FileFormat> require(Path file, FileFormat... writable) {
        List<FileFormat> choices = List.of(writable);
        String name = lowerCaseName(file);
        if (choices.contains(COMPRESSED) && COMPRESSED.ends(name)) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        Optional<FileFormat> named = namedBy(name);
        if (named.isPresent() && (named.get() == COMPRESSED || !choices.contains(named.get()))) {
            throw new UsageException("cannot write " + file + ": this command does not write "
                    + name.substring(name.lastIndexOf('.')) + " files; " + advice(choices));
        }
        return named;
    }

    /** As {@link #require}, for a command that has no default format. */
    public static FileFormat requireNamed(Path file, FileFormat... writable) {
        return require(file, writable)
                .orElseThrow(() -> new UsageException(
                        "cannot tell a format from the name " + file + "; " + advice(List.of(writable))));
    }

    /** Refuses a name under which vectors cannot be written. */
    public static void requireVectors(Path file) {
        require(file, MATRIX_MARKET, CSV, TSV, NUMPY, MATLAB, COMPRESSED);
    }

    /** Refuses to make a folder under a name that promises a file. */
    public static void requireFolder(Path folder) {
        if (namedBy(lowerCaseName(folder)).isPresent() && !Files.isDirectory(folder)) {
            throw new UsageException(
                    "cannot write " + folder + ": this command writes a folder of files; leave out the extension");
        }
    }

    private static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static Optional<FileFormat> namedBy(String name) {
        return Stream.of(values())
                .filter(format -> format != TEXT && format.ends(name))
                .findFirst();
    }

    private Stream<String> endings() {
        return Stream.of(extensions.split(" ", -1)).map(extension -> "." + extension);
    }

    private boolean ends(String name) {
        return endings().anyMatch(name::endsWith);
    }

    private static String advice(List<FileFormat> writable) {
        return "end the name in "
                + anyOf(writable.stream()
                        .filter(format -> format != COMPRESSED)
                        .flatMap(format -> format.endings().limit(1)))
                + (writable.contains(COMPRESSED) ? ", and then perhaps " + anyOf(COMPRESSED.endings()) : "");
    }

    private static String anyOf(Stream<String> endings) {
        return String.join(", ", endings.toList()).replaceFirst(", ([^,]*)$", " or $1");
    }
}
