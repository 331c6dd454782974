package io.github.fillwise.harness.input;

import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.options.Registry;
import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.options.Spec;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.matrices.Links;
import io.github.fillwise.matrices.MatrixFiles;
import io.github.fillwise.matrices.ReadOptions;
import io.github.fillwise.matrices.collection.CollectionException;
import io.github.fillwise.matrices.collection.MatrixCollection;
import io.github.fillwise.matrices.support.Deferred;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Turns what the user calls a matrix into one: a file, a generator, or a name in the collection. */
public final class MatrixSource {
    /** Each reads its options at once, so that a wrong one is found before any work starts. */
    private static final Registry<Function<Spec, Supplier<SymmetricMatrix>>> GENERATORS = new Registry<
                    Function<Spec, Supplier<SymmetricMatrix>>>("generator")
            .add("grid2d", "grid2d:N is the five-point Laplacian on an N x N grid", sized(Generators::grid2d))
            .add("grid3d", "grid3d:N is the seven-point Laplacian on an N x N x N grid", sized(Generators::grid3d))
            .add("mesh3d", "mesh3d:N[:seed=S] has three unknowns at each of N x N x N nodes", MatrixSource::mesh)
            .add("mazurka", "mazurka:N[:d=2][:seed=S] is random, with about d entries a row", MatrixSource::mazurka)
            .add("tridiagonal", "tridiagonal:N is (-1, 2, -1)", sized(Generators::tridiagonal))
            .add("arrow", "arrow:N has a full first row and column", sized(Generators::arrow));

    /** No name in the collection has a dot or a second slash. */
    private static final Pattern COLLECTION_NAME = Pattern.compile("[\\w-]+(/[\\w-]+)?");

    private static final Pattern GENERATOR_CALL = Pattern.compile("[\\w-]+:[^/\\\\]*");

    private static final int ENTRIES_PER_ROW = 7;
    private static final int BYTES_PER_ENTRY = 16;

    private final Supplier<MatrixCollection> collection;
    private final Consumer<String> notices;
    private final Map<String, String> environment;

    /** A source whose readers' notices go to standard error. */
    public MatrixSource(Map<String, String> environment) {
        this(environment, System.err::println);
    }

    public MatrixSource(Map<String, String> environment, Consumer<String> notices) {
        this.notices = notices;
        this.environment = environment;
        collection = Deferred.of(() -> MatrixCollection.fromEnvironment(environment));
    }

    public static String generatorHelp() {
        return GENERATORS.help();
    }

    public MatrixCollection collection() {
        return collection.get();
    }

    /** Throws {@link UsageException} if a generator's or a file's options are written wrongly. */
    public static void validate(String name) {
        FileArgument.parse(name);
        generator(name);
    }

    public LoadedMatrix load(String name, ZeroPolicy zeros) {
        String found = StreamCopies.resolve(name, environment);
        return generator(found)
                .map(generator -> LoadedMatrix.of(name, generator.get().asGeneral()))
                .orElseGet(() -> LoadedMatrix.of(name, MatrixFiles.load(file(found), readOptions(found)), zeros));
    }

    /**
     * One or more vectors of this length, from a file. A single one may also be
     * written as a row.
     */
    public DenseVectors loadVectors(String name, int length) {
        FileArgument argument = FileArgument.parse(name);
        ReadOptions options =
                ReadOptions.of("size=" + length + "x0").and(argument.options()).withNotices(notices);
        List<ComplexVector> vectors = MatrixFiles.readComplexVectors(argument.path(), options);
        int found = vectors.isEmpty() ? 0 : vectors.get(0).size();
        if (found == 1 && vectors.size() == length) {
            double[] row = vectors.stream()
                    .flatMapToDouble(column -> DoubleStream.of(column.interleaved()))
                    .toArray();
            return DenseVectors.narrowest(List.of(ComplexVector.ofInterleaved(row)));
        }
        if (vectors.isEmpty() || found != length) {
            throw new FileException(name + " is " + found + " x " + vectors.size()
                    + ", but the matrix needs vectors of " + length + " rows");
        }
        return DenseVectors.narrowest(vectors);
    }

    /** Fills the cache, index included, for machines without a network. What cannot be had is only noted. */
    public void prefetch(List<String> names, Consumer<String> notices) {
        for (String name : names.stream().filter(MatrixSource::isInCollection).toList()) {
            try {
                collection().index();
                collection().fetch(name);
            } catch (CollectionException e) {
                notices.accept(name + ": " + e.getMessage());
            }
        }
    }

    /** Roughly the number of entries, without loading the matrix, and the same on every machine. */
    public double estimateSize(String name) {
        if (isGenerated(name)) {
            Spec spec = new Spec(name);
            return ENTRIES_PER_ROW
                    * Math.pow(
                            spec.size(),
                            spec.name().endsWith("3d") ? 3 : spec.name().endsWith("2d") ? 2 : 1);
        }
        if (isInCollection(name)) {
            return collection().index().stream()
                    .filter(entry ->
                            entry.fullName().equals(name) || entry.name().equals(name))
                    .mapToDouble(entry -> (double) entry.nonzeros())
                    .findFirst()
                    .orElse(0);
        }
        return (double) new File(FileArgument.parse(name).name()).length() / BYTES_PER_ENTRY;
    }

    /** With {@code weighted}, a list of links keeps its weights. */
    public Links loadLinks(String name, boolean weighted) {
        return isGenerated(name)
                ? Links.of(load(name, ZeroPolicy.KEPT).stored())
                : MatrixFiles.readLinks(file(name), readOptions(name).and(weighted ? "weighted=yes" : ""));
    }

    /** The file behind a name that is not a generator's. One of the collection is downloaded first. */
    public Path file(String name) {
        return isInCollection(name)
                ? collection().fetch(name)
                : FileArgument.parse(name).path();
    }

    private ReadOptions readOptions(String name) {
        return FileArgument.parse(name).readOptions(notices);
    }

    public static boolean isGenerated(String name) {
        return (GENERATOR_CALL.matcher(name).matches() || GENERATORS.has(name))
                && !FileArgument.exists(name)
                && !FileArgument.parse(name).exists();
    }

    public static boolean isInCollection(String name) {
        return !isGenerated(name)
                && COLLECTION_NAME.matcher(name).matches()
                && !FileArgument.parse(name).exists();
    }

    private static Optional<Supplier<SymmetricMatrix>> generator(String name) {
        if (!isGenerated(name)) {
            return Optional.empty();
        }
        return Optional.of(
                new Spec(name).interpret(spec -> GENERATORS.get(spec.name()).apply(spec)));
    }

    private static Function<Spec, Supplier<SymmetricMatrix>> sized(IntFunction<SymmetricMatrix> generator) {
        return spec -> {
            int size = spec.size();
            return () -> generator.apply(size);
        };
    }

    private static Supplier<SymmetricMatrix> mesh(Spec spec) {
        long seed = spec.seed(Settings.DEFAULT_SEED);
        return sized(side -> Generators.mesh3d(side, seed)).apply(spec);
    }

    private static Supplier<SymmetricMatrix> mazurka(Spec spec) {
        long seed = spec.seed(Settings.DEFAULT_SEED);
        double degree = spec.number("d").orElse(2.0);
        return sized(size -> Generators.mazurka(size, degree, seed)).apply(spec);
    }
}
