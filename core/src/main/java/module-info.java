/** Sparse matrices, graphs, permutations and symbolic analysis. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module io.github.fillwise.core {
    exports io.github.fillwise.core;
    exports io.github.fillwise.core.error;
    exports io.github.fillwise.core.graph;
    exports io.github.fillwise.core.storage;
    exports io.github.fillwise.core.symbolic;
    exports io.github.fillwise.core.internal to
            io.github.fillwise.orderings,
            io.github.fillwise.factorizations,
            io.github.fillwise.matrices;
}
