package io.github.fillwise.factorizations;

import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Driver;
import java.util.Optional;
import java.util.function.Function;

/** What the factors of all square families answer in the same way. */
abstract class DrivenFactor implements SquareFactor {
    /** No refactoring happens meanwhile. */
    abstract <T> T ask(Function<Driver<?>, T> question);

    abstract Determinant product();

    @Override
    public double determinant() {
        return product().value();
    }

    @Override
    public double logAbsDeterminant() {
        return product().logAbs();
    }

    @Override
    public int determinantSign() {
        return product().sign();
    }

    @Override
    public double conditionEstimate() {
        return ask(Driver::conditionEstimate);
    }

    @Override
    public boolean isNearlySingular() {
        return ask(Driver::isNearlySingular);
    }

    @Override
    public Optional<String> warning() {
        return ask(Driver::warning);
    }

    @Override
    public Optional<String> warning(double[] x, double[] b) {
        return ask(driver -> driver.warning(x, b));
    }
}
