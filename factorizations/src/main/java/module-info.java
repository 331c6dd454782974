/** Sparse factorizations and the solvers on top of them. */
module io.github.fillwise.factorizations {
    requires transitive io.github.fillwise.orderings;
    requires static java.management;
    requires static jdk.management;
    requires static jdk.incubator.vector;

    exports io.github.fillwise.factorizations;
    exports io.github.fillwise.factorizations.pagerank;
}
