package io.github.fillwise.orderings.profile;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.LevelStructure;
import io.github.fillwise.core.internal.IntArrays;
import java.util.Arrays;

/**
 * Finds vertices at the far ends of a component, from which level structures are long and narrow.
 * Each search starts at the component's vertex of least degree, and moves to a vertex of the last
 * level while that gives more levels. A try costs one breadth-first search.
 */
public final class PeripheralSearch {
    /** Trying all of a wide last level, such as a star's, would take quadratic time. */
    private static final int MAX_TRIES = 16;

    /** Real graphs settle in two or three moves; contrived ones could take √n. */
    private static final int MAX_MOVES = 16;

    private final int[] degrees;
    private final LevelStructure levels;

    public PeripheralSearch(Graph graph) {
        degrees = graph.degrees();
        levels = new LevelStructure(graph);
    }

    /** The vertex of least degree; the lowest of equals. */
    public int minDegree(int[] component) {
        int best = component[0];
        for (int v : component) {
            best = degrees[v] < degrees[best] ? v : best;
        }
        return best;
    }

    /** Tries the last level's vertices by rising degree (Gibbs, Poole and Stockmeyer, 1976). */
    public int gibbs(int[] component) {
        return moveOutward(minDegree(component), MAX_TRIES);
    }

    /** Tries only the last level's vertex of least degree (George and Liu, 1979). */
    public int georgeLiu(int[] component) {
        return moveOutward(minDegree(component), 1);
    }

    /** The vertex of {@code start}'s last level whose own level structure is narrowest. */
    int oppositeEnd(int start) {
        int best = start;
        int narrowest = Integer.MAX_VALUE;
        for (int candidate : candidates(levels.rootAt(start), MAX_TRIES)) {
            int width = levels.rootAt(candidate).width();
            if (width < narrowest) {
                narrowest = width;
                best = candidate;
            }
        }
        return best;
    }

    private int moveOutward(int from, int tries) {
        int root = from;
        levels.rootAt(root);
        for (int move = 0; move < MAX_MOVES; move++) {
            int deeper = firstDeeperCandidate(tries);
            if (deeper < 0) {
                break;
            }
            root = deeper;
        }
        return root;
    }

    /** Leaves {@link #levels} rooted at the vertex that it returns. Returns −1 if there is none. */
    private int firstDeeperCandidate(int tries) {
        int eccentricity = levels.eccentricity();
        for (int candidate : candidates(levels, tries)) {
            if (levels.rootAt(candidate).eccentricity() > eccentricity) {
                return candidate;
            }
        }
        return -1;
    }

    private int[] candidates(LevelStructure rooted, int limit) {
        int[] last = rooted.level(rooted.eccentricity());
        IntArrays.sortByKey(last, 0, last.length, degrees);
        return Arrays.copyOf(last, Math.min(last.length, limit));
    }
}
