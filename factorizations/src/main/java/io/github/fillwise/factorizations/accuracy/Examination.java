package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import java.util.Optional;
import java.util.function.Function;

/**
 * The scaling in which a matrix is best conditioned, and a factor that is accurate enough in it.
 *
 * @param factor absent if no factorization got through
 */
record Examination<F extends Inverse>(ScaledOperator scaled, Optional<F> factor, Conditioning conditioning) {
    /** Below this, tiny entries are more likely to be noise than a sign of hidden units. */
    private static final double SUSPECT_CONDITION = 1e10;

    /** How far a search goes: it stops at a condition number and a factor's backward error below these. */
    record Goal(double condition, double factorError) {
        /** Any scaling and any factor that show the matrix to be regular. */
        static final Goal VERDICT = new Goal(Double.MAX_VALUE, 1);

        /** A factor that is right as it stands, for what refinement cannot repair, such as a determinant. */
        static final Goal STABLE_FACTOR = new Goal(1e6, 1e-13);
    }

    /** Tries each scaling in turn, and in each the first factor and then the safer ones. */
    static <F extends Inverse> Examination<F> of(Operator a, Optional<F> first, Fallbacks<F> fallbacks, Goal goal) {
        Examination<F> best =
                inScaling(ScaledOperator.of(a, fallbacks.scalings().get(0).get()), first, fallbacks, goal);
        double condition = best.conditioning.condition();
        if (condition <= goal.condition
                || !fallbacks.hasRivalScaling(a)
                || (condition < SUSPECT_CONDITION && !fallbacks.isWidelyScaled())) {
            return best;
        }
        for (int k = 1;
                best.conditioning.condition() > goal.condition
                        && k < fallbacks.scalings().size();
                k++) {
            Examination<F> other =
                    inScaling(ScaledOperator.of(a, fallbacks.scalings().get(k).get()), first, fallbacks, goal);
            best = other.conditioning.condition() < best.conditioning.condition() ? other : best;
        }
        return best;
    }

    private static <F extends Inverse> Examination<F> inScaling(
            ScaledOperator a, Optional<F> first, Fallbacks<F> fallbacks, Goal goal) {
        Examination<F> latest = new Examination<>(
                a, first, first.map(factor -> Conditioning.of(a, factor)).orElse(Conditioning.UNKNOWN));
        for (Function<Scaling, F> safer : fallbacks.factorizations()) {
            if (latest.reaches(goal)) {
                break;
            }
            try {
                F factor = safer.apply(a.scaling());
                latest = new Examination<>(a, Optional.of(factor), Conditioning.of(a, factor));
            } catch (SingularMatrixException zeroPivot) {
                return new Examination<>(a, latest.factor, Conditioning.EXACTLY_SINGULAR);
            } catch (InaccurateSolutionException unstable) {
                // The next one is safer.
            }
        }
        return latest;
    }

    private boolean reaches(Goal goal) {
        return conditioning.verdict() != Conditioning.Verdict.OPEN && conditioning.factorError() <= goal.factorError;
    }

    boolean isRegular() {
        return conditioning.verdict() == Conditioning.Verdict.REGULAR;
    }
}
