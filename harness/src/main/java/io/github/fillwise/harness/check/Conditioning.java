package io.github.fillwise.harness.check;

/** What can be asked of a method, given the singular values of the unscaled matrix. */
enum Conditioning {
    /** Full rank and a moderate condition number. */
    GOOD,
    /** Exactly rank deficient, with the other singular values far from zero. */
    DEFICIENT,
    /** Neither, so that a solution, a warning and a refusal are all fair. */
    DOUBTFUL
}
