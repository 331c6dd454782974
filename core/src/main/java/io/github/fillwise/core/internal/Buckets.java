package io.github.fillwise.core.internal;

import java.util.Arrays;

/**
 * Items grouped by key with a stable counting sort: those of key k are {@code item(p)} for p from
 * {@code start(k)} up to {@code end(k)}.
 */
public final class Buckets {
    private final int[] starts;
    private final int[] items;

    /** Groups the indices of {@code keys}, leaving out those whose key is negative. */
    public Buckets(int[] keys, int keyCount) {
        starts = new int[keyCount + 1];
        for (int key : keys) {
            if (key >= 0) {
                starts[key + 1]++;
            }
        }
        IntArrays.accumulate(starts);
        items = new int[starts[keyCount]];
        int[] next = Arrays.copyOf(starts, keyCount);
        for (int item = 0; item < keys.length; item++) {
            if (keys[item] >= 0) {
                items[next[keys[item]]++] = item;
            }
        }
    }

    public int start(int key) {
        return starts[key];
    }

    public int end(int key) {
        return starts[key + 1];
    }

    public int item(int position) {
        return items[position];
    }

    public int[] itemsOf(int key) {
        return Arrays.copyOfRange(items, starts[key], starts[key + 1]);
    }

    /** All items in order of their keys. The array is the buckets' own. */
    public int[] items() {
        return items;
    }
}
