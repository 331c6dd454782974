package io.github.fillwise.factorizations.pagerank;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The links of a set of pages, and the matrix H in which each page shares itself equally among its links. */
final class Web {
    /** Column j lists the pages that link to j. */
    private final SparseMatrix links;

    private final int[] outDegree;

    Web(SparseMatrix matrix) {
        if (!matrix.isSquare()) {
            throw new InvalidInputException("links must be a square matrix, but this is a " + matrix);
        }
        links = matrix.nonzeros() == matrix.entries() ? matrix : matrix.dropZeros();
        outDegree = new int[links.rows()];
        links.forEach((from, to, value) -> outDegree[from]++);
    }

    int size() {
        return outDegree.length;
    }

    int dangling() {
        return (int) IntStream.of(outDegree).filter(degree -> degree == 0).count();
    }

    /** Entry j of Hᵀ·x: what flows into a page. */
    double inflow(int page, double[] x) {
        double sum = 0;
        for (int p = links.start(page), end = links.end(page); p < end; p++) {
            sum += x[links.rowAt(p)] / outDegree[links.rowAt(p)];
        }
        return sum;
    }

    double[] inflows(double[] x) {
        double[] flows = new double[size()];
        Arrays.setAll(flows, page -> inflow(page, x));
        return flows;
    }

    /**
     * Removes the pages without links, then those that this leaves without any, and so on for up to
     * {@code rounds} rounds. Returns them in that order: each links only to pages before it.
     */
    int[] peel(int rounds) {
        int[] linksLeft = outDegree.clone();
        IntList peeled = new IntList();
        IntStream.range(0, rounds > 0 ? size() : 0)
                .filter(page -> linksLeft[page] == 0)
                .forEach(peeled::add);
        for (int round = 1, k = 0; round < rounds && k < peeled.size(); round++) {
            for (int end = peeled.size(); k < end; k++) {
                for (int p = links.start(peeled.get(k)); p < links.end(peeled.get(k)); p++) {
                    if (--linksLeft[links.rowAt(p)] == 0) {
                        peeled.add(links.rowAt(p));
                    }
                }
            }
        }
        return peeled.toArray();
    }

    /** I − αHᵀ on some pages, to which no other page links. */
    SparseMatrix system(int[] pages, double alpha) {
        int[] local = new int[size()];
        for (int k = 0; k < pages.length; k++) {
            local[pages[k]] = k;
        }
        MatrixBuilder system = new MatrixBuilder(pages.length, pages.length);
        for (int k = 0; k < pages.length; k++) {
            system.add(k, k, 1);
            for (int p = links.start(pages[k]); p < links.end(pages[k]); p++) {
                system.add(k, local[links.rowAt(p)], -alpha / outDegree[links.rowAt(p)]);
            }
        }
        return system.build();
    }
}
