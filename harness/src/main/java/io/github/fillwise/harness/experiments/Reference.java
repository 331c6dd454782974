package io.github.fillwise.harness.experiments;

import java.math.BigDecimal;

/** A value to check against, with as many digits as its source gives. */
record Reference(BigDecimal digits, Origin origin, String source) {
    double value() {
        return digits.doubleValue();
    }
}
