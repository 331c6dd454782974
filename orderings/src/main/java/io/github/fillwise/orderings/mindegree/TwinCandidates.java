package io.github.fillwise.orderings.mindegree;

import java.util.Arrays;

/**
 * Finds the variables of one reach whose lists have equal hashes. The table is only as large as the
 * reach, so that it stays in the nearest cache.
 */
final class TwinCandidates {
    private static final int NONE = -1;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    /** For each slot, the latest entry with the hash that owns the slot. */
    private int[] slots = new int[0];

    private int[] variables;
    private int[] hashes;
    private int[] earlier;
    private int[] colliding;
    private int shift;
    private int entries;
    private int collisions;

    /** Empties the table and readies it for up to {@code capacity} variables. */
    void clear(int capacity) {
        shift = Integer.numberOfLeadingZeros(capacity | 4) - 2;
        int slotCount = 1 << (Integer.SIZE - shift);
        if (slotCount > slots.length) {
            slots = new int[slotCount];
            variables = new int[slotCount / 4];
            hashes = new int[slotCount / 4];
            earlier = new int[slotCount / 4];
            colliding = new int[slotCount / 4];
        }
        Arrays.fill(slots, 0, slotCount, NONE);
        entries = 0;
        collisions = 0;
    }

    void add(int variable, int hash) {
        int slot = (hash * GOLDEN_RATIO) >>> shift;
        while (slots[slot] != NONE && hashes[slots[slot]] != hash) {
            slot = (slot + 1) & (-1 >>> shift);
        }
        variables[entries] = variable;
        hashes[entries] = hash;
        earlier[entries] = slots[slot];
        if (slots[slot] != NONE) {
            colliding[collisions++] = entries;
        }
        slots[slot] = entries++;
    }

    /** The number of variables whose hash an earlier one had. */
    int collisions() {
        return collisions;
    }

    int later(int collision) {
        return variables[colliding[collision]];
    }

    int firstEarlier(int collision) {
        return earlier[colliding[collision]];
    }

    /** The entry before this one with the same hash, or −1. */
    int nextEarlier(int entry) {
        return earlier[entry];
    }

    int variable(int entry) {
        return variables[entry];
    }
}
