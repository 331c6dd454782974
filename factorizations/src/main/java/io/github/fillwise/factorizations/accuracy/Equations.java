package io.github.fillwise.factorizations.accuracy;

/** All that {@link Refinement} knows of a problem, so that one loop serves square systems and others alike. */
public interface Equations {
    /** Returns the residual of x, and what it says. */
    Solution measure(double[] x, double[] b);

    /** Returns by how much adding x to a solution lowers its residual. */
    double[] times(double[] x);

    /** The factors that bring the entries of a residual to one scale. */
    double[] weights();
}
