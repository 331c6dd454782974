package io.github.fillwise.orderings.mindegree;

/** What an approximate minimum ordering minimises. */
public enum Score {
    /** The bound on a variable's external degree. */
    DEGREE;

    int key(QuotientGraph graph, int variable) {
        return graph.degree(variable);
    }
}
