package io.github.fillwise.orderings.profile;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.LevelStructure;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The level structure of Gibbs, Poole and Stockmeyer. The searches from a component's two ends agree
 * on the levels of the vertices along the shortest paths between them. The rest falls into pieces, and
 * each piece, the largest first, follows whichever search keeps its levels narrower.
 */
final class CombinedLevels {
    /** One of the two searches. */
    enum Side {
        START,
        END
    }

    private final Graph graph;
    private final LevelStructure fromStart;
    private final LevelStructure fromEnd;
    private final int[] level;
    private final Marks placed;
    private int[] widths = new int[0];

    CombinedLevels(Graph graph) {
        this.graph = graph;
        fromStart = new LevelStructure(graph);
        fromEnd = new LevelStructure(graph);
        level = new int[graph.size()];
        placed = new Marks(graph.size());
    }

    int levelOf(int vertex) {
        return level[vertex];
    }

    int depth() {
        return widths.length;
    }

    /** Assigns the levels of one component, and returns the side that its largest piece followed. */
    Side combine(int start, int end) {
        fromStart.rootAt(start);
        fromEnd.rootAt(end);
        // The search for the ends is cut short, so one may see further than the other.
        widths = new int[Math.max(fromStart.eccentricity(), fromEnd.eccentricity()) + 1];
        int[] component =
                IntStream.range(0, fromStart.size()).map(fromStart::vertex).toArray();
        int[] agreed = IntStream.of(component)
                .filter(v -> levelBy(Side.START, v) == levelBy(Side.END, v))
                .toArray();
        IntStream.of(agreed).forEach(placed::mark);
        place(agreed, Side.START);

        List<int[]> pieces = IntStream.of(component)
                .filter(placed::add)
                .mapToObj(this::pieceAround)
                .collect(Collectors.toCollection(ArrayList::new));
        pieces.sort(Comparator.comparingInt(piece -> -piece.length));
        Side onTies = fromStart.width() <= fromEnd.width() ? Side.START : Side.END;
        List<Side> sides = new ArrayList<>();
        for (int[] piece : pieces) {
            int difference = widthAfter(piece, Side.START) - widthAfter(piece, Side.END);
            sides.add(difference < 0 ? Side.START : difference > 0 ? Side.END : onTies);
            place(piece, sides.get(sides.size() - 1));
        }
        level[start] = 0;
        return sides.isEmpty() ? Side.START : sides.get(0);
    }

    private int levelBy(Side side, int v) {
        return side == Side.START ? fromStart.levelOf(v) : depth() - 1 - fromEnd.levelOf(v);
    }

    private int[] pieceAround(int seed) {
        IntList piece = new IntList();
        piece.add(seed);
        for (int k = 0; k < piece.size(); k++) {
            for (int p = graph.start(piece.get(k)); p < graph.end(piece.get(k)); p++) {
                if (placed.add(graph.neighborAt(p))) {
                    piece.add(graph.neighborAt(p));
                }
            }
        }
        return piece.toArray();
    }

    /** The widest of the levels that the piece would add to. */
    private int widthAfter(int[] piece, Side side) {
        int widest = 0;
        for (int v : piece) {
            widest = Math.max(widest, ++widths[levelBy(side, v)]);
        }
        for (int v : piece) {
            widths[levelBy(side, v)]--;
        }
        return widest;
    }

    private void place(int[] piece, Side side) {
        for (int v : piece) {
            level[v] = levelBy(side, v);
            widths[level[v]]++;
        }
    }
}
