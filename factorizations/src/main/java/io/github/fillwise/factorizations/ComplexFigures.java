package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.factorizations.complex.RealForm;
import java.util.List;
import java.util.function.UnaryOperator;

/** Restates the figures of a real form's factorization in complex entries. Bytes and doubles stay as they are. */
final class ComplexFigures {
    private static final List<Statistic<Long>> HALVED =
            List.of(Statistic.WAVEFRONT, Statistic.TREE_HEIGHT, Statistic.DELAYED_PIVOTS);
    private static final List<Statistic<?>> UNCHANGED = List.of(
            Statistic.CHOSEN_METHOD,
            Statistic.CHOSEN_ORDERING,
            Statistic.KERNEL,
            Statistic.BLOCKS,
            Statistic.PREDICTED_BYTES,
            Statistic.PEAK_BYTES,
            Statistic.WORKING_STORAGE);

    private final Statistics real;
    private Statistics complex = Statistics.NONE;

    private ComplexFigures(Statistics real) {
        this.real = real;
    }

    /** A column of c complex entries stands as two, of 2c and 2c − 1 real ones. A complex symmetric matrix has no inertia. */
    static Statistics of(Statistics real, ComplexMatrix a, RealForm form) {
        long n = Math.min(a.rows(), a.columns());
        long entries = (real.get(Statistic.NNZ_L).orElse(0L) + n) / 4;
        ComplexFigures figures = new ComplexFigures(real);
        figures.restate(Statistic.NNZ_L, count -> entries);
        figures.restate(Statistic.FLOPS, flops -> flops == Long.MAX_VALUE ? flops : (flops + (4 * entries) - n) / 8);
        figures.restate(Statistic.NNZ_LU, count -> (count + 3) / 4);
        figures.restate(Statistic.BANDWIDTH, width -> width / 2);
        figures.restate(Statistic.PROFILE, profile -> Math.max(0, profile - n) / 4);
        HALVED.forEach(figure -> figures.restate(figure, count -> (count + 1) / 2));
        // A tolerance can split a pair of equal singular values. The warning then calls it zero, so the counts do too.
        figures.restate(Statistic.RANK, rank -> rank / 2);
        if (!form.conjugating()) {
            figures.restate(Statistic.NEGATIVE_EIGENVALUES, count -> count / 2);
            figures.restate(Statistic.ZERO_EIGENVALUES, count -> (count + 1) / 2);
        }
        UNCHANGED.forEach(figure -> figures.restate(figure, UnaryOperator.identity()));
        return figures.complex;
    }

    private <T> void restate(Statistic<T> figure, UnaryOperator<T> rule) {
        complex = real.get(figure)
                .map(value -> complex.with(figure, rule.apply(value)))
                .orElse(complex);
    }
}
