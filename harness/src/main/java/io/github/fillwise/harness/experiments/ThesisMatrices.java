package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.SparseMatrix;
import java.util.List;
import java.util.function.BiConsumer;

/** The five matrices of the reordering thesis's tables 6 to 8. */
final class ThesisMatrices {
    static final String WEST = "HB/west0479";
    private static final List<String> NAMES =
            List.of(WEST, "HB/1138_bus", "Hamm/add20", "MathWorks/Kuu", "Boeing/crystm02");

    private ThesisMatrices() {}

    static void forEach(Lab lab, Findings findings, BiConsumer<String, SparseMatrix> action) {
        findings.ran("The matrices come from the SuiteSparse collection, without their stored zeros. " + WEST
                + " stands for the product of that matrix and its transpose, as in the thesis. The thesis's text"
                + " says the same of Hamm/add20, but the number of entries in its table 8 is that of add20 itself,"
                + " so add20 is taken as it is.");
        for (String name : NAMES) {
            lab.matrix(name, findings)
                    .ifPresent(a -> action.accept(name, name.equals(WEST) ? a.times(a.transpose()) : a));
        }
    }
}
