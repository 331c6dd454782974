package io.github.fillwise.factorizations.multifrontal.front;

/**
 * The order in which a family with threshold pivoting tries a front's candidates. Pivots are gathered into blocks,
 * and each block is subtracted from the rest in one product. A candidate that fails moves to the end, and is tried
 * again for as long as others succeed.
 *
 * <pre>
 *   columns:  | subtracted | block | candidates | failed | below |
 *          padding       start    end        untried  boundary
 * </pre>
 *
 * <p>The columns after the block still lack its contribution, all alike, so any two of them can be exchanged.
 */
public interface PivotSearch {
    /**
     * The fast way: takes the candidates of the next tile in their order, as far as they pass and no further than
     * {@code untried}. Returns whether it got to the end of the tile.
     */
    boolean eliminateTile(int untried);

    /** The thorough way: returns whether it found a pivot with the next candidate. */
    boolean eliminateCandidate();

    /** Exchanges both the rows and the columns of two candidates, of which {@code first} is not the later. */
    void swap(int first, int second);

    /** Subtracts the block from the rest of the front, and starts a new one. */
    void subtractBlock();

    /** Eliminates all that it can, forms the update matrix, and returns the place of the first delayed candidate. */
    default int eliminate(FrontShape shape, PivotBlock block) {
        int sweepStart;
        do {
            sweepStart = block.end;
            sweep(shape, block);
        } while (block.end < shape.boundary() && block.end > sweepStart);
        subtractBlock();
        return block.end;
    }

    private void sweep(FrontShape shape, PivotBlock block) {
        int tileFailedAt = -1;
        for (int untried = shape.boundary(); block.end < untried; ) {
            boolean startsTile = (block.end & 7) == 0 || block.end == shape.padding();
            if (startsTile && block.end != tileFailedAt) {
                tileFailedAt = eliminateTile(untried) ? -1 : block.end;
            } else if (!eliminateCandidate()) {
                swap(block.end, --untried);
            }
            if (block.isFull()) {
                subtractBlock();
            }
        }
    }
}
