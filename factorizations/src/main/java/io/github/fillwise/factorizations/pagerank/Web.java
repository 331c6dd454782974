package io.github.fillwise.factorizations.pagerank;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The links of a set of pages, and the matrix H in which each page shares itself among its links. */
final class Web {
    /** Column j lists the pages that link to j. */
    private final SparseMatrix links;

    private final int[] outDegree;

    /** The entry of H for each link, by position; empty if a page's links are all alike. */
    private final double[] shares;

    /** What the values of a matrix of links mean. */
    enum Values {
        IGNORED,
        WEIGHTS
    }

    Web(SparseMatrix matrix, Values values) {
        if (!matrix.isSquare()) {
            throw new InvalidInputException("links must be a square matrix, but this is a " + matrix);
        }
        links = matrix.nonzeros() == matrix.entries() ? matrix : matrix.dropZeros();
        outDegree = new int[links.rows()];
        links.forEach((from, to, value) -> outDegree[from]++);
        shares = values == Values.WEIGHTS ? shares(links) : new double[0];
    }

    /** Each weight over its page's total. Dividing by the page's largest first keeps that total finite. */
    private static double[] shares(SparseMatrix links) {
        double[] largest = new double[links.rows()];
        links.forEach((from, to, weight) -> {
            if (weight < 0) {
                throw new InvalidInputException("a link's weight must not be negative, but entry (" + (from + 1) + ", "
                        + (to + 1) + ") is " + weight);
            }
            largest[from] = Math.max(largest[from], weight);
        });
        double[] total = new double[links.rows()];
        links.forEach((from, to, weight) -> total[from] += weight / largest[from]);
        double[] shares = new double[(int) links.entries()];
        Arrays.setAll(shares, p -> links.valueAt(p) / largest[links.rowAt(p)] / total[links.rowAt(p)]);
        return shares;
    }

    /** The part of an amount that goes along the link at some position. */
    private double along(int position, double amount) {
        return shares.length == 0 ? amount / outDegree[links.rowAt(position)] : amount * shares[position];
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
            sum += along(p, x[links.rowAt(p)]);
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
                system.add(k, local[links.rowAt(p)], along(p, -alpha));
            }
        }
        return system.build();
    }
}
