package io.github.fillwise.factorizations.accuracy;

/**
 * Every number that decides what the square families call accurate, zero or singular. Sizes are those of the scaled
 * matrix, whose largest entries are near 1. Numbers that only affect speed are in {@code Tuning}.
 */
public final class Tolerances {
    public static final double EPSILON = Math.ulp(1.0);

    // Step 1: scaling.

    /** Pivots that are all this large will do in their scaling. Smaller ones may be drowned by their units. */
    static final double DROWNED = 0x1p-18;

    /** A scaling serves while the largest entry of each row and column is within this many bits of 1. */
    static final int DRIFT_BITS = 2;

    /** Scale factors within this ratio of each other cannot hide a well-conditioned matrix. */
    static final double NARROW_SCALING = 0x1p16;

    /** A coefficient that should be zero, such as cos(π/2), is computed as no more than this share of its row. */
    static final double NOISE_COEFFICIENT = 1e-14;

    // Step 2: pivots.

    /** What rounding alone leaves of a null vector's image, and so of a dependent column. */
    public static final double ZERO = 8 * EPSILON;

    /** Subtracting from a diagonal entry leaves a Cholesky pivot with an error of a few units in its last place. */
    public static final double CHOLESKY_ZERO = 4 * EPSILON;

    /** A negative Cholesky pivot this small beside its diagonal entry is more likely a zero than a sign. */
    public static final double CHOLESKY_NEARLY_ZERO = 1e-9;

    /** A large model adds its rounding errors up in its last pivots, which can be this large in place of zero. */
    public static final double SMALL_PIVOT = 1e-7;

    /** A smaller pivot is so often a zero that even a good solution does not spare the check. */
    public static final double TINY_PIVOT = 1e-11;

    /** The least share of its column that a pivot in a front may be. Refinement repairs what that costs. */
    public static final double FRONT_THRESHOLD = 0.01;

    /** LU keeps to a symmetric order for pivots down to this share. */
    public static final double DIAGONAL_THRESHOLD = 0.001;

    /** The usual compromise between fill and growth, where the order does not count on the diagonal. */
    public static final double COLUMN_THRESHOLD = 0.1;

    /** The strictest threshold. Above it, a symmetric matrix may have no acceptable pivot at all. */
    public static final double STRICT_THRESHOLD = 0.45;

    /** A pivot of order 2 needs a coupling of this share of its diagonal, or it could hide a null column. */
    public static final double LEAST_COUPLING = 1e-4;

    /** After more growth than this, a pivot of exactly zero may be the fault of the pivots before it. */
    public static final double HARMLESS_GROWTH = 100;

    /** Growth that leaves no digit for refinement to start from. */
    public static final double GROWTH_LIMIT = 1e12;

    /** An updated factor has the rounding errors of the largest diagonal that it has had, which must stay {@link #ACCURATE}. */
    public static final double LEAST_SHARE_OF_PEAK = 1e-5;

    // Step 3: the check with solves.

    /** A singular matrix leaves less of a random right-hand side about as seldom as this. */
    static final double REGULAR_RESIDUAL = 1e-5;

    /** A factor cannot tell a direction from a null one if its error times the condition number exceeds this. */
    static final double RESOLVED = 0.25;

    /** Each null vector that no pivot shows costs about five solves. Beyond this many, the rank is left in doubt. */
    static final int MOST_DEFLATED = 32;

    /** A Cholesky solution is measured if xᵀ·diag(A)·x exceeds xᵀ·A·x by this factor. */
    public static final double SUSPECT_QUOTIENT = 1e12;

    /** A factor that leaves no more than this share of a random right-hand side needs no refinement. */
    static final double TRUSTED_RESIDUAL = 1e-11;

    // Step 4: refinement.

    /** A few roundings of the residual itself. */
    static final double GOOD_ERROR = 5e-16;

    /** The worst of many rows is seldom as good as their norm. */
    static final double GOOD_ROW_ERROR = 1e-14;

    /** An unknown of which a correction leaves less than this share was nothing but an error. */
    static final double CANCELLED = 1e-10;

    /** The most steps of refinement, and of GMRES within one. */
    static final int MOST_STEPS = 10;

    // Step 5: the second factorization.

    /** A factor or a solution with a larger backward error is worth stricter pivots. */
    static final double STABLE = 1e-12;

    // Step 6: what is said.

    /** No solution with a larger backward error is returned. */
    static final double ACCURATE = 1e-10;

    /** A singular system counts as solved if the residual is no more than this share of b. */
    static final double SOLVED_RESIDUAL = 1e-9;

    /** A solution that exceeds b by no more than this holds no multiple of a null vector worth removing. */
    static final double MODEST_SIZE = 1e3;

    /** If every solution would exceed b by this much, it is not worth looking for a modest one. */
    static final double HOPELESS_SIZE = 1e10;

    /** A matrix that is this near a symmetric one, even if single precision computed it, was probably meant to be one. */
    public static final double ROUNDED_SYMMETRY = 1e-6;

    /** An error of this share leaves two or three digits. */
    static final double FEW_DIGITS = 1e-3;

    private Tolerances() {}
}
