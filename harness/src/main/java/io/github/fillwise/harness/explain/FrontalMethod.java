package io.github.fillwise.harness.explain;

import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.factorizations.FrontObserver;

/** The methods whose fronts can be shown. */
public enum FrontalMethod {
    MULTIFRONTAL,
    FRONTAL;

    CholeskyMethod watchedBy(FrontObserver observer) {
        return this == FRONTAL ? Cholesky.frontal(observer) : Cholesky.multifrontal(observer);
    }
}
