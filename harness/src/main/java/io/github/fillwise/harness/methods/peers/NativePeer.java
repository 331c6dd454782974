package io.github.fillwise.harness.methods.peers;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Domain;
import java.util.Locale;

/** The solvers in native libraries. Each has a C file of its name in scripts/peers. */
public enum NativePeer {
    CHOLMOD("SuiteSparse's CHOLMOD"),
    KLU("SuiteSparse's KLU"),
    UMFPACK("SuiteSparse's UMFPACK"),
    MUMPS("sequential MUMPS, for any square matrix"),
    PARDISO("PARDISO of the oneMKL in MKLROOT, for any square matrix");

    private final String description;

    NativePeer(String description) {
        this.description = description;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    Domain domain() {
        return switch (this) {
            case CHOLMOD -> Domain.symmetric("Cholesky");
            case KLU, UMFPACK -> Domain.square("LU");
            case MUMPS, PARDISO -> this::symmetricIfPossible;
        };
    }

    Recipe recipe() {
        return switch (this) {
            case CHOLMOD, KLU, UMFPACK -> Recipe.ofSuiteSparse(word());
            case MUMPS -> Recipe.ofMumps();
            case PARDISO -> Recipe.ofPardiso(System.getenv().getOrDefault("MKLROOT", ""));
        };
    }

    private Matrix symmetricIfPossible(LoadedMatrix matrix) {
        return Domain.requireSquare(matrix, name()).isSymmetric() ? matrix.symmetric() : matrix.general();
    }
}
