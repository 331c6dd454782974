package io.github.fillwise.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlainTextPropertiesTest {
    /** How a tool separates fields, writes numbers, and labels rows and columns. */
    enum Style {
        MATLAB_TEXT(" ", "%.16e", null, null),
        MATLAB_CSV(",", "", null, null),
        PANDAS(",", "%s", "", "%d"),
        PANDAS_TSV("\t", "%s", "", "%d"),
        PANDAS_WITHOUT_INDEX(",", "%s", "", null),
        R_CSV(",", "", "\"\"", "\"%d\""),
        R_TABLE(" ", "", "-", "\"%d\""),
        GERMAN_SPREADSHEET(";", "", null, null);

        private final String separator;
        private final String number;
        private final String corner;
        private final String index;

        Style(String separator, String number, String corner, String index) {
            this.separator = separator;
            this.number = number;
            this.corner = corner;
            this.index = index;
        }

        String value(double value) {
            String text = number.isEmpty()
                    ? Double.toString(value).replaceFirst("\\.0$", "")
                    : String.format(Locale.ROOT, number, value);
            return this == GERMAN_SPREADSHEET ? text.replace('.', ',') : text;
        }

        String write(List<String> headings, List<List<String>> rows) {
            boolean r = name().startsWith("R_");
            StringBuilder text = new StringBuilder();
            if (corner != null) {
                text.append(index == null || this == R_TABLE ? "" : corner + separator)
                        .append(headings.stream()
                                .map(word -> r ? '"' + word.replaceFirst("^\\d", "V$0") + '"' : word)
                                .collect(Collectors.joining(separator, "", "\n")));
            }
            for (int k = 0; k < rows.size(); k++) {
                text.append(index == null ? "" : String.format(Locale.ROOT, index, r ? k + 1 : k) + separator)
                        .append(String.join(separator, rows.get(k)))
                        .append('\n');
            }
            return text.toString();
        }

        String dense(double[][] a) {
            return write(
                    list(a[0].length, Integer::toString),
                    list(
                            a.length,
                            i -> DoubleStream.of(a[i]).mapToObj(this::value).toList()));
        }

        String triplets(double[][] a, int base) {
            List<List<String>> rows = new ArrayList<>();
            SparseMatrix.ofDense(a)
                    .dropZeros()
                    .forEach((i, j, value) -> rows.add(List.of("" + (i + base), "" + (j + base), value(value))));
            return write(List.of("i", "j", "x"), rows);
        }
    }

    private static <T> List<T> list(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    /** Its diagonal is full, so that its entries show its size. */
    private static double[][] randomSquare(SplittableRandom random) {
        int n = random.nextInt(2, 7);
        boolean whole = random.nextBoolean();
        int least = random.nextBoolean() ? 1 : -4;
        double[][] a = new double[n][n];
        for (int k = 0; k < 3 * n; k++) {
            double value = whole ? random.nextInt(least, 6) : random.nextDouble(least, 6);
            a[k < n ? k : random.nextInt(n)][k % n] = value == 0 ? 1 : value;
        }
        return a;
    }

    private static void assertReadsBack(String text, double[][] a, String settling) {
        SparseMatrix expected = SparseMatrix.ofDense(a).dropZeros();
        try {
            assertThat(new TextFile(text, ".txt", "").matrix()).as(text).isEqualTo(expected);
        } catch (FileException doubt) {
            assertThat(doubt).as(text).hasMessageContaining("to the file's name");
        }
        assertThat(new TextFile(text, ".txt", settling).matrix()).as(text).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 300)
    void aMatrixReadsBackEqualOrIsRefusedUntilAnOptionSettlesIt(@ForAll Style style, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] a = randomSquare(random);
        String header = style.corner == null ? ":header=no" : ":header=yes";
        assertReadsBack(style.dense(a), a, "as=dense" + header);
        assertReadsBack(style.triplets(a, random.nextInt(2)), a, "as=triplets" + header);
    }

    @Property(seed = "2", tries = 100)
    void vectorsAndPermutationsOfAKnownLengthReadBack(@ForAll Style style, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] b = randomSquare(random)[0];
        String options = "size=" + b.length + "x0" + (style == Style.GERMAN_SPREADSHEET ? ":decimal=comma" : "");
        String column =
                style.dense(DoubleStream.of(b).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
        assertThat(new TextFile(column, ".csv", options).vectors()).as(column).isDeepEqualTo(new double[][] {b});

        Permutation order = Permutation.random(b.length, random);
        int base = random.nextInt(2);
        String indices = style.dense(list(b.length, k -> new double[] {order.get(k) + base})
                .toArray(double[][]::new));
        assertThat(new TextFile(indices, ".csv", options).permutation())
                .as(indices)
                .isEqualTo(order);
    }

    @Property(seed = "3", tries = 300)
    void aDamagedTableGivesAResultOrOurOwnError(@ForAll Style style, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] a = randomSquare(random);
        StringBuilder text = new StringBuilder(
                List.of(style.dense(a), style.triplets(a, 1), "from,to\n1,2\n2,3\n", "[1] 3 1\n[3] 2\n")
                        .get(random.nextInt(4)));
        List<String> damage =
                List.of("", "0", "99999", "9999999999", "-", " ", "\n", "\t", ",", ";", "\"", "#", "[", "e", ".");
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    random.nextInt(8) == 0 ? text.length() : at + random.nextInt(2),
                    damage.get(random.nextInt(damage.size())));
        }
        List<String> options = List.of(
                "",
                "",
                "",
                "as=dense",
                "as=triplets",
                "as=edges",
                "index=yes",
                "header=yes",
                "base=1",
                "weighted=yes",
                "size=3x3");
        TextFile file = new TextFile(text.toString(), ".txt", options.get(random.nextInt(options.size())));
        for (Function<TextFile, Object> reader : List.<Function<TextFile, Object>>of(
                TextFile::matrix, TextFile::links, TextFile::vectors, TextFile::permutation)) {
            Throwable thrown =
                    catchThrowable(() -> assertThat(reader.apply(file)).isNotNull());
            assertThat(thrown == null || thrown instanceof FileException)
                    .as("%s: %s", text, thrown)
                    .isTrue();
        }
    }
}
