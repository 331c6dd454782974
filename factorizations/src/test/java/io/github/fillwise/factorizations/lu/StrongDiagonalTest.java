package io.github.fillwise.factorizations.lu;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StrongDiagonalTest {
    /** The entries span too little to be drowned, so it is the missing diagonal that calls for the matching. */
    @Property(seed = "1", tries = 50)
    void theChosenEntriesAreNearlyTheLargestInTheScalingThatComesWithThem(@ForAll long seed) {
        int n = 40;
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder builder = new MatrixBuilder(n, n);
        TestMatrices.random(n, n, 0.05, seed)
                .forEach((i, j, value) -> builder.add(i, j, i == j ? 0 : value + Math.signum(value)));
        for (int j = 0; j < n; j++) {
            builder.add((j + 1) % n, j, Math.scalb(1.0, -random.nextInt(12)));
        }
        SparseMatrix a = builder.build();
        StrongDiagonal diagonal = StrongDiagonal.of(a);
        Scaling scaling = diagonal.scaled().scaling();

        TestMatrices.scaled(a, scaling.rows(), scaling.columns())
                .forEach((i, j, value) ->
                        assertThat(Math.abs(value)).isBetween(diagonal.form().diagonalRow(j) == i ? 0.25 : 0, 4.0));
    }
}
