package io.github.fillwise.orderings.mindegree;

/**
 * What an approximate minimum ordering minimises. Each is on the scale of a degree, so that a bucket
 * queue can hold it.
 *
 * <p>Eliminating a variable of degree d joins up to d(d − 1)/2 pairs, of which the c(c − 1)/2 in its
 * newest element are joined already (Rothberg and Eisenstat, "Node selection strategies for bottom-up
 * sparse matrix ordering", 1998). Dividing that fill by a power of the variable's weight favours steps
 * that remove many vertices at once.
 */
public enum Score {
    /** The bound on a variable's external degree. */
    DEGREE,
    /** Fill over the square root of the weight: the steadiest across kinds of graph. */
    FILL,
    /** Fill for each vertex removed: often better still on three-dimensional meshes, and sometimes far worse. */
    MEAN_FILL;

    int key(QuotientGraph graph, int variable) {
        int degree = graph.degree(variable);
        if (this == DEGREE) {
            return degree;
        }
        long clique = graph.cliqueDegree(variable);
        float pairs = (float) ((degree - clique) * (degree + clique - 1));
        int weight = graph.weight(variable);
        if (weight > 1) {
            pairs /= this == FILL ? (float) Math.sqrt(weight) : weight;
        }
        return (int) (float) Math.sqrt(pairs);
    }
}
