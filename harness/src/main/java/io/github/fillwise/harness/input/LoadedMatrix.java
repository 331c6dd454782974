package io.github.fillwise.harness.input;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.matrices.MatrixFile;
import io.github.fillwise.matrices.support.Deferred;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;

/** A matrix as the user named it, in the forms that the methods take. */
public final class LoadedMatrix {
    private final String name;
    private final SparseMatrix stored;
    private final Values values;
    private final Supplier<List<double[]>> rightHandSides;
    private final Supplier<SparseMatrix> general;
    private final Supplier<SymmetricMatrix> symmetric =
            Deferred.of(() -> general().asSymmetric());
    private final Supplier<Boolean> isSymmetric = Deferred.of(this::checkSymmetry);
    private final Supplier<String> checksum = Deferred.of(this::computeChecksum);

    /** Where the numbers that are factored come from. */
    public enum Values {
        GIVEN,
        /** A square pattern, made diagonally dominant. */
        DOMINANT,
        /** A rectangular pattern. */
        ONES
    }

    private LoadedMatrix(String name, SparseMatrix stored, Values values, Supplier<List<double[]>> rightHandSides) {
        this.name = name;
        this.stored = stored;
        this.values = values;
        this.rightHandSides = rightHandSides;
        general = Deferred.of(() -> values == Values.DOMINANT ? Generators.dominantValues(stored) : stored);
    }

    public static LoadedMatrix of(String name, SparseMatrix matrix) {
        return new LoadedMatrix(name, matrix, Values.GIVEN, List::of);
    }

    static LoadedMatrix of(String name, MatrixFile file, ZeroPolicy zeros) {
        SparseMatrix matrix = zeros == ZeroPolicy.DROPPED ? file.matrix().dropZeros() : file.matrix();
        Values values = !file.isPattern() ? Values.GIVEN : matrix.isSquare() ? Values.DOMINANT : Values.ONES;
        return new LoadedMatrix(name, matrix, values, Deferred.of(file::rightHandSides));
    }

    public String name() {
        return name;
    }

    /** The matrix as its file has it. */
    public SparseMatrix stored() {
        return stored;
    }

    public Values values() {
        return values;
    }

    public List<double[]> rightHandSides() {
        return rightHandSides.get();
    }

    /** The matrix to factor. */
    public SparseMatrix general() {
        return general.get();
    }

    public SymmetricMatrix symmetric() {
        return symmetric.get();
    }

    /** The symmetric form if the matrix has one, and otherwise the general one. */
    public Matrix compact() {
        return isSymmetric() ? symmetric() : general();
    }

    public boolean isSymmetric() {
        return isSymmetric.get();
    }

    /** Of the entries themselves, so it is the same in every file format. */
    public String checksum() {
        return checksum.get();
    }

    /** The same matrix with its unknowns in a random order. */
    public LoadedMatrix relabelled(SplittableRandom random) {
        Permutation order = Permutation.random(stored.columns(), random);
        return new LoadedMatrix(
                name,
                stored.permute(stored.isSquare() ? order : Permutation.identity(stored.rows()), order),
                values,
                List::of);
    }

    /** The symmetric matrix that has this one's triangle. */
    public LoadedMatrix mirrored(Triangle triangle) {
        return new LoadedMatrix(name, triangle.mirror(stored).asGeneral(), values, rightHandSides);
    }

    private String computeChecksum() {
        MessageDigest digest = DigestUtils.getSha256Digest();
        ByteBuffer entry = ByteBuffer.allocate(2 * Integer.BYTES + Double.BYTES);
        SparseMatrix.EntryConsumer add = (i, j, value) -> digest.update(entry.putInt(0, i)
                .putInt(Integer.BYTES, j)
                .putDouble(Long.BYTES, value)
                .array());
        add.accept(stored.rows(), stored.columns(), 0);
        stored.forEach(add);
        return "sha256:" + HexFormat.of().formatHex(digest.digest()).substring(0, 16);
    }

    /** Builds the graph of A + Aᵀ anew, so that it can be timed. */
    public Graph graph() {
        return isSymmetric() ? symmetric().graph() : stored.graph();
    }

    /** Returns A·1, whose solution is known. */
    public double[] defaultRightHandSide() {
        double[] ones = new double[stored.columns()];
        Arrays.fill(ones, 1);
        return general().times(ones);
    }

    private boolean checkSymmetry() {
        try {
            return stored.isSquare() && symmetric() != null;
        } catch (NotSymmetricException differs) {
            return false;
        }
    }
}
