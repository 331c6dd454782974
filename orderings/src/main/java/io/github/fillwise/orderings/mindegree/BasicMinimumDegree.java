package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Minimum degree as it is defined (Tinney and Walker, 1967; Mazurka's MDA1, 2018). Each step looks at
 * every vertex to find the least degree, and builds the next elimination graph from scratch. That
 * takes n times the size of the filled graph.
 */
public final class BasicMinimumDegree {
    private BasicMinimumDegree() {}

    public static void run(Graph graph, PivotSequence pivots) {
        int[][] lists =
                IntStream.range(0, graph.size()).mapToObj(graph::neighbors).toArray(int[][]::new);
        while (pivots.wantsMore()) {
            int pivot = leastDegree(lists);
            pivots.addChosen(pivot, lists[pivot].length);
            lists = nextGraph(lists, pivot);
        }
    }

    /** Eliminated vertices have no list. */
    private static int leastDegree(int[][] lists) {
        int best = -1;
        for (int v = 0; v < lists.length; v++) {
            if (lists[v] != null && (best < 0 || lists[v].length < lists[best].length)) {
                best = v;
            }
        }
        return best;
    }

    private static int[][] nextGraph(int[][] lists, int pivot) {
        int[][] next = new int[lists.length][];
        for (int v = 0; v < lists.length; v++) {
            if (lists[v] != null && v != pivot) {
                boolean touched = Arrays.binarySearch(lists[v], pivot) >= 0;
                next[v] = touched ? union(lists[v], lists[pivot], v, pivot) : lists[v].clone();
            }
        }
        return next;
    }

    /** Merges two sorted lists, leaving out their owners. */
    private static int[] union(int[] a, int[] b, int ownerOfA, int ownerOfB) {
        int[] union = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int least = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            i += i < a.length && a[i] == least ? 1 : 0;
            j += j < b.length && b[j] == least ? 1 : 0;
            if (least != ownerOfA && least != ownerOfB) {
                union[size++] = least;
            }
        }
        return Arrays.copyOf(union, size);
    }
}
