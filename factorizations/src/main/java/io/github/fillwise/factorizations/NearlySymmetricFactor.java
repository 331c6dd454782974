package io.github.fillwise.factorizations;

import io.github.fillwise.factorizations.accuracy.Driver;

/** Solves with a matrix that is symmetric up to rounding: by the factor of its symmetric part, refined against itself. */
record NearlySymmetricFactor(Driver<?> driver) implements Factor {
    @Override
    public double[] solve(double[] b) {
        return driver.solve(b);
    }

    double[] solveTransposed(double[] b) {
        return driver.transposed().solve(b);
    }

    @Override
    public boolean isNearlySingular() {
        return driver.isNearlySingular();
    }
}
