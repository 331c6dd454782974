package io.github.fillwise.orderings.mindegree;

/** The vertices from {@code first} up to {@code end}. */
record Range(int first, int end) {
    int size() {
        return end - first;
    }

    /** Copies what belongs to these vertices. */
    void copy(int[] source, int[] target) {
        System.arraycopy(source, first, target, first, size());
    }
}
