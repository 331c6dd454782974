package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import java.util.function.Supplier;

/** A square matrix as the judge of its own factors. What it derives is made when first needed, and kept. */
public final class Operator {
    private final Matrix matrix;
    private final Supplier<Double> norm;
    private final Supplier<Operator> transposed;

    public Operator(Matrix matrix) {
        this.matrix = matrix;
        norm = new Lazy<>(matrix::infinityNorm);
        transposed =
                new Lazy<>(() -> matrix instanceof SparseMatrix general ? new Operator(general.transpose()) : this);
    }

    public Operator transposed() {
        return transposed.get();
    }

    /** Solves, and refines until the backward error is {@code goal} or stops falling. */
    public Refinement.Refined refine(Inverse inverse, double[] b, double goal) {
        return Refinement.solve(matrix, norm.get(), inverse, b, goal);
    }

    /** An estimate from below of ‖A‖₁‖A⁻¹‖₁. */
    public double conditionEstimate(Inverse inverse) {
        return transposed().norm.get() * InverseNorm.estimate(matrix.rows(), inverse);
    }
}
