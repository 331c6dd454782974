package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.matrices.Generators;
import java.util.List;
import java.util.stream.IntStream;

/** Seeded samples of the random matrices of T. Mazurka, "Fill-in reduction methods for large sparse matrices". */
final class MazurkaMatrices {
    static final String DESCRIPTION = "The matrices are random, and are not Mazurka's"
            + " own. In one of order n, each pair of indices is drawn with probability d/n and gets a whole"
            + " number from -1 to 5, where 0 is no entry. The diagonal is dominant.";

    private MazurkaMatrices() {}

    static List<SymmetricMatrix> sample(int n, int degree, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> Generators.mazurka(n, degree, seed))
                .toList();
    }

    static List<Graph> graphs(int n, int degree, int count) {
        return sample(n, degree, count).stream().map(SymmetricMatrix::graph).toList();
    }
}
