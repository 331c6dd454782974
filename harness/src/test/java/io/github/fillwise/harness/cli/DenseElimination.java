package io.github.fillwise.harness.cli;

import io.github.fillwise.core.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Elimination on full arrays of booleans and of numbers, with the pattern kept after every step. */
final class DenseElimination {
    final List<Integer> order;
    private final List<boolean[][]> patterns = new ArrayList<>();
    private final double[][] a;

    /** The factor, with its rows and columns in the numbering of A. */
    private final double[][] l;

    DenseElimination(SparseMatrix matrix, List<Integer> order) {
        this.order = order;
        int n = order.size();
        a = new double[n][n];
        l = new double[n][n];
        boolean[][] original = new boolean[n][n];
        matrix.forEach((i, j, value) -> {
            a[i][j] = value;
            original[i][j] = true;
        });
        patterns.add(original);
        for (int k = 0; k < n; k++) {
            int pivot = order.get(k);
            boolean[][] next = Stream.of(patterns.get(k)).map(boolean[]::clone).toArray(boolean[][]::new);
            List<Integer> earlier = order.subList(0, k);
            double root = Math.sqrt(a[pivot][pivot] + update(earlier, pivot, pivot));
            for (int u : left(k)) {
                l[u][pivot] = (a[u][pivot] + update(earlier, u, pivot)) / root;
                for (int v : left(k)) {
                    next[u][v] |= next[u][pivot] && next[v][pivot];
                }
            }
            patterns.add(next);
        }
    }

    List<Integer> left(int steps) {
        return order.subList(steps, order.size());
    }

    boolean joined(int steps, int u, int v) {
        return patterns.get(steps)[u][v];
    }

    int degree(int steps, int v) {
        return (int)
                left(steps).stream().filter(u -> u != v && joined(steps, u, v)).count();
    }

    /** The rows of the pivot's column of L, its own first. */
    List<Integer> column(int pivot) {
        int k = order.indexOf(pivot);
        return left(k).stream().filter(v -> joined(k, v, pivot)).toList();
    }

    /** Or −1 for a root. */
    int parent(int v) {
        return column(v).stream().skip(1).findFirst().orElse(-1);
    }

    List<Integer> subtree(int root) {
        return Stream.concat(
                        Stream.of(root),
                        order.stream().filter(v -> parent(v) == root).flatMap(v -> subtree(v).stream()))
                .toList();
    }

    /** The vertices that the first steps eliminate without their parents. */
    List<Integer> waiting(int steps) {
        return order.subList(0, steps).stream()
                .filter(v -> left(steps).contains(parent(v)))
                .toList();
    }

    double a(int u, int v) {
        return a[u][v];
    }

    double l(int u, int v) {
        return l[u][v];
    }

    /** What the elimination of these pivots adds to the entry (u, v). */
    double update(List<Integer> pivots, int u, int v) {
        return -pivots.stream().mapToDouble(p -> l[u][p] * l[v][p]).sum();
    }
}
