package io.github.fillwise.matrices;

import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.matrices.format.Content;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Vectors from a file. They are made on demand, since a few sparse ones can be far larger than a matrix once dense. */
record Columns(Supplier<List<double[]>> real, Optional<Supplier<List<double[]>>> imaginary) {
    static final Columns NONE = new Columns(List::of, Optional.empty());

    static Columns of(Content table) {
        return new Columns(
                () -> Content.columnsOf(table.matrix()),
                table.complexMatrix().map(a -> () -> Content.columnsOf(a.imaginaryPart())));
    }

    static Columns rightHandSidesOf(Content content) {
        return new Columns(
                content::rightHandSides,
                content.imaginary()
                        .filter(parts -> !parts.rightHandSides().isEmpty())
                        .map(parts -> parts::rightHandSides));
    }

    boolean isComplex() {
        return imaginary.isPresent();
    }

    List<ComplexVector> asComplex() {
        List<double[]> realParts = real.get();
        if (imaginary.isEmpty()) {
            return realParts.stream().map(ComplexVector::ofReal).toList();
        }
        List<double[]> imaginaryParts = imaginary.get().get();
        return IntStream.range(0, realParts.size())
                .mapToObj(k -> ComplexVector.of(realParts.get(k), imaginaryParts.get(k)))
                .toList();
    }
}
