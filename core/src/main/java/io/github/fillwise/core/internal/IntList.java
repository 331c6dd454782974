package io.github.fillwise.core.internal;

import java.util.Arrays;

/** A growing list of ints that also serves as a stack. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void add(int item) {
        if (size == items.length) {
            int capacity = Memory.grownLength(size, size + 1L, "a list of indices");
            Memory.require((long) Integer.BYTES * capacity, "a list of indices", "raise -Xmx");
            items = Arrays.copyOf(items, capacity);
        }
        items[size++] = item;
    }

    public int removeLast() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
