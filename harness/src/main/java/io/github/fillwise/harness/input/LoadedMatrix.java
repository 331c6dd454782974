package io.github.fillwise.harness.input;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.matrices.Generators;
import io.github.fillwise.matrices.MatrixFile;
import java.util.List;
import java.util.function.Supplier;

/** A matrix as the user named it, in the forms that the methods take. */
public final class LoadedMatrix {
    private final String name;
    private final SparseMatrix stored;
    private final Values values;
    private final List<double[]> rightHandSides;
    private final Supplier<SparseMatrix> general;
    private final Supplier<SymmetricMatrix> symmetric =
            new Lazy<>(() -> general().asSymmetric());
    private final Supplier<Boolean> isSymmetric = new Lazy<>(this::checkSymmetry);

    /** Where the numbers that are factored come from. */
    public enum Values {
        GIVEN,
        /** A square pattern, made diagonally dominant. */
        DOMINANT,
        /** A rectangular pattern. */
        ONES
    }

    private LoadedMatrix(String name, SparseMatrix stored, Values values, List<double[]> rightHandSides) {
        this.name = name;
        this.stored = stored;
        this.values = values;
        this.rightHandSides = rightHandSides;
        general = new Lazy<>(() -> values == Values.DOMINANT ? Generators.dominantValues(stored) : stored);
    }

    public static LoadedMatrix of(String name, SparseMatrix matrix) {
        return new LoadedMatrix(name, matrix, Values.GIVEN, List.of());
    }

    static LoadedMatrix of(String name, MatrixFile file, ZeroPolicy zeros) {
        SparseMatrix matrix = zeros == ZeroPolicy.DROPPED ? file.matrix().dropZeros() : file.matrix();
        Values values = !file.isPattern() ? Values.GIVEN : matrix.isSquare() ? Values.DOMINANT : Values.ONES;
        return new LoadedMatrix(name, matrix, values, file.rightHandSides());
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
        return rightHandSides;
    }

    /** The matrix to factor. */
    public SparseMatrix general() {
        return general.get();
    }

    public SymmetricMatrix symmetric() {
        return symmetric.get();
    }

    public boolean isSymmetric() {
        return isSymmetric.get();
    }

    /** Builds the graph of A + Aᵀ anew, so that it can be timed. */
    public Graph graph() {
        return isSymmetric() ? symmetric().graph() : stored.graph();
    }

    /** Returns A·1, whose solution is known. */
    public double[] defaultRightHandSide() {
        return general().times(Vectors.ones(stored.columns()));
    }

    private boolean checkSymmetry() {
        try {
            return stored.isSquare() && symmetric() != null;
        } catch (NotSymmetricException differs) {
            return false;
        }
    }
}
