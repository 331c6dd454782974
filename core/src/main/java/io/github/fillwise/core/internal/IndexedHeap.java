package io.github.fillwise.core.internal;

/** A binary heap of the indices 0 to n − 1 whose keys can change. Ties go to the lowest index. */
public final class IndexedHeap {
    private static final int ABSENT = -1;

    private final int[] heap;
    private final int[] place;
    private final long[] keys;
    private int size;

    public IndexedHeap(int items) {
        heap = new int[items];
        place = IntArrays.filled(items, ABSENT);
        keys = new long[items];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int item) {
        return place[item] != ABSENT;
    }

    /** The item's latest key, also after it was removed. */
    public long key(int item) {
        return keys[item];
    }

    /** Adds the item, or changes its key. */
    public void put(int item, long key) {
        keys[item] = key;
        settle(item, contains(item) ? place[item] : size++);
    }

    public void clear() {
        while (size > 0) {
            place[heap[--size]] = ABSENT;
        }
    }

    public int min() {
        return heap[0];
    }

    public int removeMin() {
        int item = heap[0];
        remove(item);
        return item;
    }

    /** Removes the item if it is there. */
    public void remove(int item) {
        int hole = place[item];
        if (hole != ABSENT) {
            place[item] = ABSENT;
            if (hole != --size) {
                settle(heap[size], hole);
            }
        }
    }

    /** Moves a hole up or down to where the item belongs. */
    private void settle(int item, int from) {
        int hole = from;
        while (hole > 0 && precedes(item, heap[(hole - 1) / 2])) {
            store(heap[(hole - 1) / 2], hole);
            hole = (hole - 1) / 2;
        }
        while (hole < size / 2) {
            int child = 2 * hole + 1;
            child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
            if (!precedes(heap[child], item)) {
                break;
            }
            store(heap[child], hole);
            hole = child;
        }
        store(item, hole);
    }

    private boolean precedes(int a, int b) {
        return keys[a] < keys[b] || (keys[a] == keys[b] && a < b);
    }

    private void store(int item, int at) {
        heap[at] = item;
        place[item] = at;
    }
}
