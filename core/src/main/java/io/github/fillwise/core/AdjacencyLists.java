package io.github.fillwise.core;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import java.util.Arrays;
import java.util.Objects;

/** Makes graphs from compressed lists of neighbours that may be unsorted, one-sided or repeated, in linear time. */
final class AdjacencyLists {
    private AdjacencyLists() {}

    /** In such lists, the mirror images turn up in the order in which each list holds them. */
    static boolean areSortedAndMirrored(int[] starts, int[] targets) {
        int[] next = Arrays.copyOf(starts, starts.length - 1);
        for (int v = 0; v < next.length; v++) {
            for (int p = next[v], previous = v - 1; p < starts[v + 1]; p++) {
                int u = targets[p];
                if (u <= previous || (u != v && (next[u] == starts[u + 1] || targets[next[u]++] != v))) {
                    return false;
                }
                previous = u;
            }
        }
        return true;
    }

    static Graph withoutLoops(int[] starts, int[] targets) {
        int n = starts.length - 1;
        int[] kept = new int[n + 1];
        int[] neighbors = new int[starts[n]];
        for (int v = 0, size = 0; v < n; v++) {
            for (int p = starts[v]; p < starts[v + 1]; p++) {
                neighbors[size] = targets[p];
                size += targets[p] == v ? 0 : 1;
            }
            kept[v + 1] = size;
        }
        return new Graph(kept, Arrays.copyOf(neighbors, kept[n]));
    }

    static Graph merged(int[] starts, int[] targets) {
        int n = starts.length - 1;
        int[] room = new int[n + 1];
        Memory.arrayLength(2L * starts[n], "the graph", "the matrix is too large");
        for (int p = 0; p < starts[n]; p++) {
            room[Objects.checkIndex(targets[p], n) + 1]++;
        }
        IntArrays.accumulate(room);
        int[] next = Arrays.copyOf(room, n);
        int[] sources = new int[starts[n]];
        for (int v = 0; v < n; v++) {
            for (int p = starts[v]; p < starts[v + 1]; p++) {
                sources[next[targets[p]]++] = v;
            }
        }
        int[] merged = new int[2 * starts[n] + 1];
        int[] mergedStarts = new int[n + 1];
        int[] lastSeenBy = IntArrays.filled(n, -1);
        for (int v = 0; v < n; v++) {
            lastSeenBy[v] = v;
            int count = addUnseen(targets, starts[v], starts[v + 1], v, lastSeenBy, merged, mergedStarts[v]);
            mergedStarts[v + 1] = addUnseen(sources, room[v], room[v + 1], v, lastSeenBy, merged, count);
        }
        return sorted(mergedStarts, merged);
    }

    private static int addUnseen(int[] list, int from, int to, int v, int[] lastSeenBy, int[] merged, int count) {
        int size = count;
        for (int p = from; p < to; p++) {
            merged[size] = list[p];
            size += lastSeenBy[list[p]] == v ? 0 : 1;
            lastSeenBy[list[p]] = v;
        }
        return size;
    }

    /** The lists are symmetric, so transposing only sorts them. */
    static Graph sorted(int[] starts, int[] unsorted) {
        int n = starts.length - 1;
        int[] next = Arrays.copyOf(starts, n);
        int[] sorted = new int[starts[n]];
        for (int v = 0; v < n; v++) {
            for (int p = starts[v]; p < starts[v + 1]; p++) {
                sorted[next[unsorted[p]]++] = v;
            }
        }
        return new Graph(starts, sorted);
    }
}
