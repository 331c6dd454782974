package io.github.fillwise.harness.check;

import java.util.List;
import java.util.Set;

/** An ordering or a method under test. */
interface Subject {
    String name();

    /** The kinds of matrix on which it is not tried. */
    default Set<Kind> refusedKinds() {
        return Set.of();
    }

    /** Tries it on a system. A method uses the ordering of this name, and an ordering has no use for it. */
    Verdict test(Reference system, boolean hard, String ordering);

    /** The options with which {@code check} tries just this again. */
    List<String> checkOptions(String ordering);

    /** The command and its arguments that show what it does with a system in these files. */
    List<String> commandFor(String matrixFile, String rightHandSideFile, String ordering);
}
