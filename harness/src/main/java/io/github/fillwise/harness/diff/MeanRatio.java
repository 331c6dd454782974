package io.github.fillwise.harness.diff;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A geometric mean of ratios, and its 95% interval by the percentile bootstrap (Efron, Annals of Statistics 7(1), 1979).
 * Cases of one matrix are not independent, so a resample draws matrices, and then cases within each.
 */
public record MeanRatio(double ratio, double low, double high) {
    private static final int RESAMPLES = 10_000;
    private static final int IN_EACH_TAIL = RESAMPLES / 40;

    /** Fixed, so that the same files always give the same interval. */
    private static final long SEED = 1;

    /** Each array holds the ratios of one matrix, and none is empty. */
    public static MeanRatio of(List<double[]> ratiosByMatrix) {
        double[][] logs = ratiosByMatrix.stream()
                .map(ratios -> DoubleStream.of(ratios).map(Math::log).toArray())
                .toArray(double[][]::new);
        double mean =
                Stream.of(logs).flatMapToDouble(DoubleStream::of).average().orElseThrow();
        Random random = new Random(SEED);
        double[] means = DoubleStream.generate(() -> resampledMean(logs, random))
                .limit(RESAMPLES)
                .sorted()
                .toArray();
        // Where all ratios are equal, rounding alone could leave the mean outside.
        return new MeanRatio(
                Math.exp(mean),
                Math.exp(Math.min(mean, means[IN_EACH_TAIL])),
                Math.exp(Math.max(mean, means[RESAMPLES - 1 - IN_EACH_TAIL])));
    }

    private static double resampledMean(double[][] logs, Random random) {
        double sum = 0;
        int cases = 0;
        for (int draw = 0; draw < logs.length; draw++) {
            double[] matrix = logs[random.nextInt(logs.length)];
            for (int k = 0; k < matrix.length; k++) {
                sum += matrix[random.nextInt(matrix.length)];
            }
            cases += matrix.length;
        }
        return sum / cases;
    }
}
