package io.github.fillwise.harness.check;

import io.github.fillwise.matrices.samples.Sample;
import io.github.fillwise.matrices.samples.SampleFamily;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of matrix that a method may or may not be for. */
enum Kind {
    /** Symmetric with no negative eigenvalue. */
    DEFINITE("grid"),
    INDEFINITE("negative-definite", "zero-diagonal"),
    UNSYMMETRIC("dominant"),
    TALL("tall"),
    WIDE("wide");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> plainestFamilies;

    Kind(String... plainestFamilies) {
        this.plainestFamilies = List.of(plainestFamilies);
    }

    /** Systems that any method for this kind solves. */
    Stream<Sample> examples() {
        return plainestFamilies.stream().map(name -> SampleFamily.named(name).sample(9, 1));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
