package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The profile orderings as they are defined, on lists and maps. Ties go to the lowest vertex. */
final class NaiveProfileOrderings {
    /** The searches look at no more of a last level than this. */
    static final int GIBBS_TRIES = 16;

    private final Graph graph;
    private final Comparator<Integer> byDegree;

    NaiveProfileOrderings(Graph graph) {
        this.graph = graph;
        byDegree = Comparator.<Integer>comparingInt(graph::degree).thenComparing(v -> v);
    }

    /** Joins the components' orders, each made from the component's vertex of least degree. */
    List<Integer> eachComponent(Function<Integer, List<Integer>> ordering) {
        List<Integer> order = new ArrayList<>();
        for (List<Integer> component :
                pieces(IntStream.range(0, graph.size()).boxed().toList())) {
            order.addAll(ordering.apply(Collections.min(component, byDegree)));
        }
        return order;
    }

    /** Moves on for as long as one of the first few of the farthest vertices sees further still. */
    int peripheral(int root, int tries) {
        return farthest(root, tries).stream()
                .filter(v -> eccentricity(v) > eccentricity(root))
                .findFirst()
                .map(v -> peripheral(v, tries))
                .orElse(root);
    }

    List<Integer> cuthillMcKee(int start) {
        List<Integer> order = new ArrayList<>(List.of(start));
        extend(order, v -> true);
        return order;
    }

    List<Integer> sloan(int start) {
        Map<Integer, Integer> toGoal = distances(oppositeEnd(start));
        List<Integer> order = new ArrayList<>(List.of(start));
        Set<Integer> entered = new HashSet<>(withNeighbors(start));
        Function<Integer, Long> growth =
                v -> withNeighbors(v).stream().filter(u -> !entered.contains(u)).count();
        while (order.size() < toGoal.size()) {
            int next = toGoal.keySet().stream()
                    .filter(v -> !order.contains(v) && !Collections.disjoint(entered, withNeighbors(v)))
                    .min(Comparator.<Integer>comparingLong(v -> 2 * growth.apply(v) - toGoal.get(v))
                            .thenComparing(v -> v))
                    .orElseThrow();
            order.add(next);
            entered.addAll(withNeighbors(next));
        }
        return order;
    }

    List<Integer> gibbsPooleStockmeyer(int one) {
        int other = oppositeEnd(one);
        return graph.degree(other) < graph.degree(one) ? betweenEnds(other, one) : betweenEnds(one, other);
    }

    private List<Integer> betweenEnds(int start, int end) {
        Map<Integer, Integer> forward = distances(start);
        Map<Integer, Integer> backward = distances(end);
        backward.replaceAll((v, distance) -> forward.get(end) - distance);
        Map<Integer, Integer> level = new HashMap<>(forward);
        level.entrySet().retainAll(backward.entrySet());

        List<List<Integer>> pieces = pieces(
                forward.keySet().stream().filter(v -> !level.containsKey(v)).toList());
        pieces.sort(Comparator.comparingInt(piece -> -piece.size()));
        for (List<Integer> piece : pieces) {
            Map<Integer, Integer> narrower = Collections.min(
                    List.of(forward, backward),
                    Comparator.<Map<Integer, Integer>>comparingInt(side -> widthWith(level, piece, side))
                            .thenComparingInt(NaiveProfileOrderings::width));
            piece.forEach(v -> level.put(v, narrower.get(v)));
        }

        List<Integer> order = numberByLevels(start, level);
        if (pieces.isEmpty()
                || pieces.get(0).stream().allMatch(v -> level.get(v).equals(forward.get(v)))) {
            Collections.reverse(order);
        }
        return order;
    }

    private List<Integer> numberByLevels(int start, Map<Integer, Integer> level) {
        List<Integer> order = new ArrayList<>(List.of(start));
        for (int current : level.values().stream().distinct().sorted().toList()) {
            Predicate<Integer> inLevel = v -> level.get(v) == current;
            extend(order, inLevel);
            for (int v :
                    level.keySet().stream().filter(inLevel).sorted(byDegree).toList()) {
                if (!order.contains(v)) {
                    order.add(v);
                    extend(order, inLevel);
                }
            }
        }
        return order;
    }

    /** Goes through the order as it grows, and appends each vertex's new neighbours by rising degree. */
    private void extend(List<Integer> order, Predicate<Integer> allowed) {
        for (int k = 0; k < order.size(); k++) {
            order.addAll(withNeighbors(order.get(k)).stream()
                    .filter(allowed.and(v -> !order.contains(v)))
                    .sorted(byDegree)
                    .toList());
        }
    }

    private int oppositeEnd(int start) {
        return Collections.min(farthest(start, GIBBS_TRIES), Comparator.comparingInt(v -> width(distances(v))));
    }

    private List<Integer> farthest(int root, int limit) {
        Map<Integer, Integer> distance = distances(root);
        int last = eccentricity(root);
        return distance.keySet().stream()
                .filter(v -> distance.get(v) == last)
                .sorted(byDegree)
                .limit(limit)
                .toList();
    }

    private int eccentricity(int root) {
        return Collections.max(distances(root).values());
    }

    private static int width(Map<Integer, Integer> level) {
        return widthWith(Map.of(), level.keySet(), level);
    }

    /** The fullest of the levels that a piece adds to, if it takes its levels from {@code side}. */
    private static int widthWith(Map<Integer, Integer> placed, Collection<Integer> piece, Map<Integer, Integer> side) {
        List<Integer> added = piece.stream().map(side::get).toList();
        return added.stream()
                .distinct()
                .mapToInt(l -> Collections.frequency(added, l) + Collections.frequency(placed.values(), l))
                .max()
                .orElseThrow();
    }

    /** The connected parts of the subgraph on these vertices. */
    private List<List<Integer>> pieces(List<Integer> vertices) {
        List<List<Integer>> pieces = new ArrayList<>();
        List<Integer> left = new ArrayList<>(vertices);
        while (!left.isEmpty()) {
            List<Integer> piece = new ArrayList<>(left.subList(0, 1));
            extend(piece, left::contains);
            left.removeAll(piece);
            pieces.add(piece);
        }
        return pieces;
    }

    /** The keys are in breadth-first order. */
    private Map<Integer, Integer> distances(int root) {
        Map<Integer, Integer> distance = new LinkedHashMap<>(Map.of(root, 0));
        List<Integer> queue = new ArrayList<>(List.of(root));
        for (int k = 0; k < queue.size(); k++) {
            for (int u : graph.neighbors(queue.get(k))) {
                if (distance.putIfAbsent(u, distance.get(queue.get(k)) + 1) == null) {
                    queue.add(u);
                }
            }
        }
        return distance;
    }

    private List<Integer> withNeighbors(int v) {
        return IntStream.concat(IntStream.of(v), IntStream.of(graph.neighbors(v)))
                .boxed()
                .toList();
    }
}
