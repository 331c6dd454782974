package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;

/** What one set of factors has made of one right-hand side. */
record Answer(Kind kind, Solution solution) {
    enum Kind {
        SOLVED,
        /** The solution is huge if a pivot that is not exactly zero allows that, and otherwise inaccurate. */
        NO_SOLUTION,
        /** Stricter pivots may do better. */
        UNSETTLED
    }

    /** Takes a refined solution, and mends it if the matrix is singular. {@code a} may be the transposed equations. */
    static Answer of(SquareEquations a, Examination<?> exam, double[] b, Solution plain) {
        boolean stable =
                plain.error() <= Tolerances.STABLE || (plain.isAccurate() && exam.error() <= Tolerances.STABLE);
        if (stable
                && (exam.factors.hasTinyPivot()
                        ? plain.size() <= Tolerances.MODEST_SIZE && plain.meetsBInBothUnits(b)
                        : plain.meetsB())) {
            return new Answer(Kind.SOLVED, plain);
        }
        if (exam.verdict() == Examination.Verdict.REGULAR) {
            return new Answer(stable ? Kind.SOLVED : Kind.UNSETTLED, plain);
        }
        return exam.error() <= Tolerances.ACCURATE ? ofSingular(a, exam, b, plain) : new Answer(Kind.UNSETTLED, plain);
    }

    private static Answer ofSingular(SquareEquations a, Examination<?> exam, double[] b, Solution plain) {
        Inverse whole = a.facing(exam.factors.withDroppedPivots());
        Solution huge = exam.factors.droppedColumn().isPresent() ? Refinement.solve(a, whole, b) : plain;
        double leastSize = huge.isAccurate() && !plain.meetsB() ? leastSize(a, behind(a, whole, huge), b) : 0;
        if (leastSize >= Tolerances.HOPELESS_SIZE) {
            return new Answer(Kind.NO_SOLUTION, huge);
        }
        Inverse deflating = a.facing(exam.deflated());
        Solution deflated = Refinement.solve(a, deflating, b);
        boolean shorter = deflated.meetsBInBothUnits(b) && deflated.largestTerms() < plain.largestTerms() / 2;
        if (plain.meetsBInBothUnits(b) && !shorter) {
            return new Answer(Kind.SOLVED, plain);
        }
        if (exam.nullSpace().missed().count() == Tolerances.MOST_DEFLATED && !deflated.meetsBInBothUnits(b)) {
            // Null vectors that are left in x would pass for the deflection of a soft model.
            return new Answer(Kind.UNSETTLED, huge);
        }
        if (leavesOnlyRounding(a, deflated, b)) {
            return new Answer(Kind.SOLVED, deflated);
        }
        boolean contradicts = leastSize > Tolerances.MODEST_SIZE
                || leastSize(a, leftBy(a, deflating, deflated), b) > Tolerances.MODEST_SIZE * deflated.size();
        return new Answer(contradicts ? Kind.NO_SOLUTION : Kind.UNSETTLED, huge);
    }

    /** The left null vector that has made a solution huge. */
    private static double[] behind(SquareEquations a, Inverse whole, Solution huge) {
        double[] x = Vectors.over(huge.x(), a.scaling().columns());
        return a.scaled(whole).solveTransposed(Vectors.divide(x, Vectors.maxNorm(x)));
    }

    /** The left null vector along which a deflated solution has left its residual. */
    private static double[] leftBy(SquareEquations a, Inverse deflating, Solution deflated) {
        double[] r = Vectors.divide(Vectors.times(deflated.residual(), a.weights()), deflated.largestResidual());
        return Vectors.minus(
                r, a.scaled(deflating).solveTransposed(a.transposed().image(r).vector()));
    }

    /** How many times any solution must exceed b, since wᵀ·b = (Âᵀ·w)ᵀ·x. That holds however w was found. */
    private static double leastSize(SquareEquations a, double[] w, double[] b) {
        double[] scaledB = Vectors.times(b, a.weights());
        SquareEquations.Image image = a.transposed().image(w);
        double rounding = Tolerances.EPSILON * (Vectors.euclideanNorm(image.terms()) + Vectors.euclideanNorm(w));
        return Math.abs(Vectors.dot(w, Vectors.divide(scaledB, Vectors.euclideanNorm(scaledB))))
                / (Vectors.euclideanNorm(image.vector()) + rounding);
    }

    /** A model can be so soft that x is large without any null vector in it. All rows' errors may then add up in a few. */
    private static boolean leavesOnlyRounding(SquareEquations a, Solution deflated, double[] b) {
        return deflated.isAccurate()
                && isRounding(
                        Vectors.times(deflated.residual(), a.weights()),
                        Vectors.times(deflated.terms(), a.weights()),
                        deflated.largestOfB())
                && isRounding(deflated.residual(), deflated.terms(), Vectors.maxNorm(b));
    }

    private static boolean isRounding(double[] residual, double[] terms, double largestOfB) {
        boolean explained = Vectors.sumNorm(residual) <= Tolerances.ZERO * Vectors.sumNorm(terms);
        return Vectors.maxNorm(residual)
                <= (explained ? Tolerances.FEW_DIGITS : Tolerances.SOLVED_RESIDUAL) * largestOfB;
    }
}
