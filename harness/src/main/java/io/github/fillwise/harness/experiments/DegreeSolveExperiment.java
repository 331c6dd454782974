package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.orderings.MinimumDegree;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.stream.IntStream;

/** Mazurka's table 5.7. */
final class DegreeSolveExperiment {
    private static final int LARGEST_SMALL = 200;

    private DegreeSolveExperiment() {}

    static void run(Lab lab, Findings findings) {
        int small = lab.either(50, 200);
        int large = lab.either(1, 200);
        findings.ran("A system is solved by dense Cholesky, and by sparse Cholesky (column) after minimum degree"
                + " (md-rewrite). A time covers ordering, factoring and solving. Mazurka's programs are in Python.");
        findings.ran(MazurkaMatrices.DESCRIPTION + " Here d = 2. The number of matrices in a mean is " + small
                + " up to n = " + LARGEST_SMALL + " and " + large
                + " beyond; he took 200, or 10 for his largest dense case.");
        Sheet sheet = findings.sheet("Mean time to solve one system.", "n", Unit.MILLISECONDS);
        // The first order from which sparse stays the faster, or NaN while there is none.
        double crossing = Double.NaN;
        for (int n : IntStream.of(10, 20, 50, 60, 100, 200, 500, 1000, 2500, 5000)
                .limit(lab.either(9, 10))
                .toArray()) {
            List<SymmetricMatrix> matrices = MazurkaMatrices.sample(n, 2, n <= LARGEST_SMALL ? small : large);
            double dense = meanSeconds(lab, matrices, Orderings.natural(), Cholesky.dense());
            double sparse = meanSeconds(lab, matrices, MinimumDegree.REWRITE, Cholesky.column());
            sheet.put(n, "dense", dense);
            sheet.put(n, "sparse", sparse);
            if (sparse > dense) {
                crossing = Double.NaN;
            } else if (Double.isNaN(crossing)) {
                crossing = n;
            }
        }
        findings.check("n from which sparse is faster", Rule.ESTIMATE, crossing);
        findings.add(Comparisons.ranking(sheet));
        findings.figure("", Charts.CURVES, Charts.timesByOrder(sheet));
    }

    private static double meanSeconds(
            Lab lab, List<SymmetricMatrix> matrices, Ordering ordering, CholeskyMethod method) {
        double[] b = LoadedMatrix.of("first", matrices.get(0).asGeneral()).defaultRightHandSide();
        return lab.seconds(() -> matrices.stream()
                        .map(a -> method.withOrdering(ordering).factorize(a).solve(b))
                        .toList())
                / matrices.size();
    }
}
