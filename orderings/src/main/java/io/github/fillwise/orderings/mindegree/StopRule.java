package io.github.fillwise.orderings.mindegree;

/** When a minimum degree ordering gives up and takes the rest in natural order. */
public record StopRule(boolean atClique, double afterShare) {
    public static final StopRule NEVER = new StopRule(false, 1);
    public static final StopRule AT_CLIQUE = new StopRule(true, 1);
}
