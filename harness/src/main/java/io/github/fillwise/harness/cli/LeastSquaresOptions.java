package io.github.fillwise.harness.cli;

import io.github.fillwise.factorizations.Qr;
import io.github.fillwise.harness.methods.Domain;
import io.github.fillwise.harness.methods.Method;
import io.github.fillwise.harness.methods.adapters.DirectAdapter;
import io.github.fillwise.harness.options.UsageException;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of least squares. Either one makes {@code auto} mean {@code qr}. */
final class LeastSquaresOptions {
    @Option(names = "--least-norm", description = "Of all solutions with the least residual, find the shortest.")
    boolean leastNorm;

    @Option(
            names = "--rank-tolerance",
            paramLabel = "T",
            description = "Take singular values up to T for zero, once the columns are scaled to norm 1.")
    Optional<Double> rankTolerance = Optional.empty();

    private boolean areGiven() {
        return leastNorm || rankTolerance.isPresent();
    }

    String methodFor(String asked) {
        return areGiven() && asked.equals("auto") ? "qr" : asked;
    }

    Method applyTo(Method method) {
        if (!areGiven()) {
            return method;
        }
        if (!(method instanceof DirectAdapter direct && direct.method() instanceof Qr plain)) {
            throw new UsageException("--least-norm and --rank-tolerance need a least-squares method, such as qr");
        }
        Qr qr = leastNorm ? plain.withLeastNorm() : plain;
        if (rankTolerance.isEmpty()) {
            return new DirectAdapter(qr, direct.domain());
        }
        double tolerance = rankTolerance.get();
        try {
            return new DirectAdapter(qr.withRankTolerance(tolerance), Domain.truncatedLeastSquares(tolerance));
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
