package io.github.fillwise.matrices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.matrices.support.WholeFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FormatsTest {
    private static final String HARWELL_BOEING = """
            A title                                                                 KEY
                        99             1             1             2             1
            rua                        2             2             3             0
            (3I2)           (1X,3I1)        (2(1P,D9.2))        (2F4.1)
            F                          1             0
             1 3 4
             122
             1.50D+00-2.00-100
                 30.0
             7.5  25
            """;
    private static final String METIS = "% a path, and a vertex alone\n4 2 011\n7 2 5\n7 1 5 3 6\n7 2 6\n7\n";

    private static Path write(byte[] bytes) throws IOException {
        Path file = Files.createTempFile("fillwise", ".dat");
        file.toFile().deleteOnExit();
        return Files.write(file, bytes);
    }

    @Example
    void harwellBoeingFieldsAreCutByWidthAndScaledAsFortranDoes() throws IOException {
        MatrixFile file = MatrixFiles.load(write(HARWELL_BOEING.getBytes(UTF_8)));
        assertThat(file.matrix()).isEqualTo(TestMatrices.parse("1.5 0; -2e-100 3"));
        assertThat(file.rightHandSides()).containsExactly(new double[] {7.5, 2.5});
    }

    @Example
    void elementsAreAssembled() throws IOException {
        String text = "t\n3 1 1 1\nRSE 3 2 4 6\n(3I2) (4I2) (6F3.0)\n 1 3 5\n 1 2 3 2\n 1. 2. 3. 4. 5. 6.\n";
        assertThat(MatrixFiles.read(write(text.getBytes(UTF_8)))).isEqualTo(TestMatrices.parse("1 2 0; 2 9 5; 0 5 4"));
    }

    @Example
    void metisGraphsAreReadAndChecked() throws IOException {
        assertThat(MatrixFiles.read(write(METIS.getBytes(UTF_8))))
                .isEqualTo(TestMatrices.parse("0 5 0 0; 5 0 6 0; 0 6 0 0; 0 0 0 0"));
        assertThatThrownBy(() -> MatrixFiles.read(write("3 1\n2\n3\n\n".getBytes(UTF_8))))
                .hasMessageContaining("vertex 1 lists 2");
    }

    @Example
    void anArchiveGivesItsOnlyMatrixAndNamesSeveral() throws IOException {
        assertThat(MatrixFiles.read(write(Archives.zip("README.txt", "hello", "../../a.mtx", Archives.scalar(3))))
                        .get(0, 0))
                .isEqualTo(3);
        assertThatThrownBy(() -> MatrixFiles.read(
                        write(Archives.tarGz("a.mtx", Archives.scalar(1), "b.mtx", Archives.scalar(2)))))
                .hasMessageContainingAll("a.mtx", "b.mtx");
    }

    @Property(seed = "1", tries = 60)
    void whateverIsWrittenReadsBackToTheSameBitsInAnyLocale(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        SparseMatrix shape = seed % 2 == 0
                ? TestMatrices.random(5, 7, 0.4, seed)
                : TestMatrices.definite(TestGraphs.path(4), seed).asGeneral();
        double[] values = DoubleStream.concat(
                        DoubleStream.of(-0.0, Double.MIN_VALUE, -Double.MAX_VALUE),
                        random.longs().mapToDouble(Double::longBitsToDouble))
                .filter(Double::isFinite)
                .limit(shape.entries())
                .toArray();
        SparseMatrix a = seed % 2 == 0 ? shape.withValues(values) : shape;
        Path folder = Files.createTempDirectory("fillwise");
        Path file = folder.resolve("FILE" + List.of(".MTX", ".rb").get(random.nextInt(2))
                + List.of("", ".gz", ".bz2", ".xz").get(random.nextInt(4)));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(random.nextBoolean() ? "tr" : "de"));
        try {
            MatrixFiles.write(a, file);
            assertThat(MatrixFiles.read(file)).isEqualTo(a);
            MatrixFiles.writeVectors(file, values);
            assertThat(Arrays.equals(MatrixFiles.readVectors(file)[0], values)).isTrue();
        } finally {
            Locale.setDefault(before);
            Files.delete(file);
            Files.delete(folder);
        }
    }

    @Example
    void aFailedWriteLeavesTheOldFile() throws IOException {
        Path file = write("old".getBytes(UTF_8));
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
    }

    @Example
    void aBombAndAnEndlessLineAreRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(("%" + " ".repeat(1 << 20)).getBytes(UTF_8));
        }
        byte[] member = packed.toByteArray();
        for (int k = 0; k < 40; k++) {
            packed.write(member);
        }
        assertThatThrownBy(() -> MatrixFiles.readVectors(write(packed.toByteArray())))
                .hasMessageContaining("longer than the limit");

        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bomb)) {
            byte[] line = ("%" + " ".repeat(1 << 20) + "\n").getBytes(UTF_8);
            ByteArrayOutputStream inner = new ByteArrayOutputStream();
            try (OutputStream once = new GZIPOutputStream(inner)) {
                once.write(line);
            }
            for (int k = 0; k < 400; k++) {
                inner.writeTo(out);
            }
        }
        assertThatThrownBy(() -> MatrixFiles.readVectors(write(bomb.toByteArray())))
                .hasMessageContaining("unpacks to more than the limit");
    }

    @Provide
    Arbitrary<byte[]> validFiles() throws IOException {
        String market = "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 4\n2 1 -1.5e0\n3 3 3\n";
        List<byte[]> files =
                new ArrayList<>(List.of(Archives.tarGz("m/m.mtx", market), Archives.zip("m.rua", HARWELL_BOEING)));
        Stream.of(
                        market,
                        HARWELL_BOEING,
                        METIS,
                        "t\n3 1 1 1\nRUA 2 1 2 0\n(2I2) (2I2) (3E12.4)\n 1 3\n 1 2\n 4.0000E+00-1.0000E+00\n",
                        "c a path\np edge 3 2\nn 1 4\ne 1 2 5\ne 3 2 6\n",
                        "p min 3 2\na 1 2 0 4 1\na 2 3 0 4 1\n",
                        "p ocr 1 2 2\n1 2\n1 3\n",
                        "%%MatrixMarket vector coordinate unsigned-integer general\n3 1\n2 7\n",
                        "%%MatrixMarket matrix array real skew-symmetric\n2 2\n5\n",
                        "1 2\n2 3\n3 1\n")
                .forEach(text -> files.add(text.getBytes(UTF_8)));
        for (String extension : List.of(".mtx.xz", ".rb.bz2")) {
            Path file = Files.createTempFile("fillwise", extension);
            MatrixFiles.write(TestMatrices.parse("1 2; 3 4"), file);
            files.add(Files.readAllBytes(file));
            Files.delete(file);
        }
        return Arbitraries.of(files);
    }

    @Property(seed = "2", tries = 3000)
    void aDamagedFileGivesAMatrixOrOurOwnError(@ForAll("validFiles") byte[] valid, @ForAll long seed)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(new String(valid, ISO_8859_1));
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            List<String> replacements =
                    List.of("", "0", "9", "99999", "2147483647", "-", " ", "\n", "(", "" + (char) random.nextInt(256));
            text.replace(
                    at,
                    random.nextInt(12) == 0 ? text.length() : at + random.nextInt(2),
                    replacements.get(random.nextInt(replacements.size())));
        }
        Path file = write(text.toString().getBytes(ISO_8859_1));
        for (Function<Path, Object> reader : List.<Function<Path, Object>>of(
                MatrixFiles::load, MatrixFiles::readLinks, MatrixFiles::readVectors, MatrixFiles::readPermutation)) {
            Throwable thrown =
                    catchThrowable(() -> assertThat(reader.apply(file)).isNotNull());
            assertThat(thrown == null || thrown instanceof FileException)
                    .as("%s", thrown)
                    .isTrue();
        }
        Files.delete(file);
    }
}
