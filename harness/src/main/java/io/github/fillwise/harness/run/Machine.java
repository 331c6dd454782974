package io.github.fillwise.harness.run;

import java.util.Objects;

/** What produced a result. */
public final class Machine {
    private Machine() {}

    public static String version() {
        return Objects.requireNonNullElse(Machine.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
