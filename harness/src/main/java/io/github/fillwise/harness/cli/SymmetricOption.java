package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.input.Triangle;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Takes one triangle of a matrix as a symmetric matrix, and tells users who seem to need that. */
final class SymmetricOption {
    @Option(
            names = "--symmetric",
            paramLabel = "lower|upper",
            description = "Read only this triangle of the matrix, and mirror it.")
    Optional<Triangle> triangle = Optional.empty();

    LoadedMatrix applyTo(LoadedMatrix matrix) {
        return triangle.map(matrix::mirrored).orElse(matrix);
    }

    /** What to say if the matrix as it was read is one triangle, and that one is not being mirrored. */
    Optional<String> advice(LoadedMatrix matrix) {
        return Triangle.holding(matrix.pattern())
                .filter(held -> !triangle.equals(Optional.of(held)))
                .map(held -> matrix.name() + " has entries in its " + held.word() + " triangle only, so it is taken as "
                        + (triangle.isPresent() ? "diagonal" : "triangular")
                        + "; if it is half of a symmetric matrix, use --symmetric " + held.word());
    }
}
