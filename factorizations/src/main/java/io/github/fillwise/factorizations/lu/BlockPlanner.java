package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlanner;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.BlockTriangularForm;
import io.github.fillwise.orderings.Ordering;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Plans LU in block triangular form. Each block is ordered by the graph of its B + Bᵀ, and the counts of that order
 * decide between the column method and fronts.
 */
public final class BlockPlanner {
    /** Which blocks are factored in fronts. */
    public enum Fronts {
        /** Those that are predicted to be faster that way. */
        WHERE_FASTER,
        /** All but single entries. */
        ALWAYS
    }

    /** No order of a smaller block makes any difference worth finding. */
    private static final int LEAST_ORDERED = 5;

    /** A smaller block is done by columns before its fronts are planned. */
    private static final int LEAST_FOR_FRONTS = 32;

    private static final AdaptiveOrdering AS_GIVEN =
            graph -> new AdaptiveOrdering.Choice("natural", Permutation.identity(graph.size()));

    private final SparseMatrix a;
    private final Fronts choice;
    private final Threads threads;
    private final Supplier<Kernel> kernels;

    /** The columns, block after block. */
    private int[] columns;

    /** For each row, the position in {@link #columns} of the column whose diagonal it is, before its block is ordered. */
    private int[] positionOfRow;

    private final Map<Integer, MultifrontalLu> fronts = new HashMap<>();
    private long columnEntries;

    /** A block in its own numbering, as compressed columns, with each entry's position in A. */
    private record Block(int[] starts, int[] rows, int[] positions) {
        int entries() {
            return starts[starts.length - 1];
        }
    }

    public BlockPlanner(SparseMatrix a, Fronts choice, Threads threads, Supplier<Kernel> kernels) {
        this.a = a;
        this.choice = choice;
        this.threads = threads;
        this.kernels = kernels;
    }

    /**
     * An adaptive ordering gets the blocks one by one. Any other may count on the matrix's own numbering, and gets
     * them all at once. A column ordering expects no particular pivots, so the diagonal is then left as it is.
     */
    public LuPlan plan(Ordering ordering) {
        LuPlan.Strategy strategy = LuPlan.Strategy.of(ordering);
        boolean byColumns = strategy == LuPlan.Strategy.COLUMNS && choice != Fronts.ALWAYS;
        StrongDiagonal diagonal = byColumns ? StrongDiagonal.unweighted(a) : StrongDiagonal.of(a);
        BlockTriangularForm form = diagonal.form();
        boolean adaptive = ordering instanceof AdaptiveOrdering;
        int[] starts = groupByBlock(
                form, adaptive ? Permutation.identity(a.columns()) : LuPlan.orderOf(diagonalBlocks(form), ordering));
        columnEntries = a.entries();
        for (int block = 0; block < form.blocks() && !byColumns; block++) {
            int size = starts[block + 1] - starts[block];
            if (size >= (choice == Fronts.ALWAYS ? 2 : adaptive ? LEAST_ORDERED : LEAST_FOR_FRONTS)) {
                planBlock(block, starts[block], starts[block + 1], adaptive ? (AdaptiveOrdering) ordering : AS_GIVEN);
            }
        }
        int[] rows = new int[columns.length];
        Arrays.setAll(rows, k -> form.diagonalRow(columns[k]));
        return new LuPlan(columns, rows, starts, strategy, diagonal::scaled, Map.copyOf(fronts), columnEntries);
    }

    /** Returns where the blocks start. */
    private int[] groupByBlock(BlockTriangularForm form, Permutation order) {
        int[] blockAt = new int[a.columns()];
        for (int k = 0; k < blockAt.length; k++) {
            blockAt[k] = form.blockOf(order.get(k));
        }
        Buckets byBlock = new Buckets(blockAt, form.blocks());
        columns = new int[blockAt.length];
        positionOfRow = new int[blockAt.length];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = order.get(byBlock.item(k));
            positionOfRow[form.diagonalRow(columns[k])] = k;
        }
        return IntStream.rangeClosed(0, form.blocks()).map(byBlock::start).toArray();
    }

    private void planBlock(int index, int start, int end, AdaptiveOrdering ordering) {
        Block block = extract(start, end);
        Graph graph = Graph.ofLists(block.starts, block.rows);
        AdaptiveOrdering.Forecast forecast = ordering.forecastQuickly(graph);
        Permutation order = forecast.choice().permutation();
        order.requireSize(graph.size());
        columnEntries -= block.entries();
        if (choice == Fronts.ALWAYS || frontsAreFaster(block, graph, forecast.flops())) {
            fronts.put(index, planFronts(block, graph, order, forecast.outline()));
            return;
        }
        // The columns' counts add up to no more than this, given the sum of their squares.
        columnEntries += (long) (2 * Math.sqrt(forecast.flops() * graph.size())) - graph.size();
        int[] unordered = Arrays.copyOfRange(columns, start, end);
        for (int k = 0; k < unordered.length; k++) {
            columns[start + k] = unordered[order.get(k)];
        }
    }

    /** Fronts fill in all of B + Bᵀ, while columns only compute what B itself reaches. */
    private static boolean frontsAreFaster(Block block, Graph graph, double flops) {
        double share = (block.entries() - graph.size()) / (2.0 * (double) graph.edges());
        return graph.size() >= LEAST_FOR_FRONTS && share * share * flops > Tuning.LU_FRONT_FLOPS * graph.size();
    }

    private MultifrontalLu planFronts(Block block, Graph graph, Permutation order, Optional<Outline> outline) {
        FrontPlanner planner = new FrontPlanner(
                order,
                outline,
                new Lazy<>(() -> SymbolicFactor.of(graph, order)),
                new Lazy<>(() -> PermutedRows.ofBothTriangles(block.starts, block.rows, block.positions, order)),
                new BitSet());
        planner.start(threads, block.entries(), size -> true);
        long entries = (2 * planner.size().entries()) - order.size();
        // The plan of a factor that is far beyond the heap could itself be too large to build.
        Memory.require(Double.BYTES * entries, "the factorization", Advice.FILL);
        return new MultifrontalLu(planner.plan(), entries, threads, kernels);
    }

    /** Every other entry of these columns lies in an earlier block. */
    private Block extract(int start, int end) {
        int room = 0;
        for (int k = start; k < end; k++) {
            room += a.end(columns[k]) - a.start(columns[k]);
        }
        Block block = new Block(new int[end - start + 1], new int[room], new int[room]);
        for (int k = start, size = 0; k < end; k++) {
            for (int p = a.start(columns[k]), last = a.end(columns[k]); p < last; p++) {
                int row = positionOfRow[a.rowAt(p)] - start;
                if (row >= 0) {
                    block.rows[size] = row;
                    block.positions[size++] = p;
                }
            }
            block.starts[k - start + 1] = size;
        }
        return block;
    }

    /** The entries inside the blocks, with each row renumbered as the column that it is matched to. */
    private SparseMatrix diagonalBlocks(BlockTriangularForm form) {
        int[] columnOf = new int[a.columns()];
        boolean moved = false;
        for (int j = 0; j < columnOf.length; j++) {
            columnOf[form.diagonalRow(j)] = j;
            moved |= form.diagonalRow(j) != j;
        }
        if (form.blocks() == 1 && !moved) {
            return a;
        }
        MatrixBuilder blocks = new MatrixBuilder(a.rows(), a.columns()).reserve((int) a.entries());
        a.forEach((i, j, value) -> {
            if (form.blockOf(columnOf[i]) == form.blockOf(j)) {
                blocks.add(columnOf[i], j, 1);
            }
        });
        return blocks.build();
    }
}
