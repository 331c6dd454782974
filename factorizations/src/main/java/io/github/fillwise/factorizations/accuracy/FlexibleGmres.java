package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The correction of least residual among the combinations of a few solves (Saad, SIAM J. Sci. Comput. 14(2), 1993).
 * It converges where a factor is wrong in a few directions, which stalls plain refinement. Combining the solves
 * themselves keeps it stable with an unstable factor (Arioli, Duff, Gratton and Pralet, SIAM J. Sci. Comput. 29(5),
 * 2007). A step costs one solve and one product.
 */
final class FlexibleGmres {
    /** An indefinite problem gains only at every other step. */
    private static final int MOST_IDLE_STEPS = 2;

    private FlexibleGmres() {}

    /** It keeps the images of the solves orthonormal, so each step's multiple is final. */
    static double[] correction(Equations a, Inverse inverse, Solution start) {
        double[] weights = a.weights();
        double[] residual = Vectors.times(start.residual(), weights);
        double[] correction = new double[start.x().length];
        List<double[]> solves = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        double[] next = residual.clone();
        double goal = Tolerances.EPSILON * start.largestTerms();
        double left = Vectors.maxNorm(residual);
        for (int idle = 0; solves.size() < Tolerances.MOST_STEPS && idle < MOST_IDLE_STEPS && left > goal; ) {
            double[] solve = inverse.solve(Vectors.over(next, weights));
            double[] image = Vectors.times(a.times(solve), weights);
            for (int k = 0; k < images.size(); k++) {
                double along = Vectors.dot(images.get(k), image);
                Vectors.addMultiple(image, -along, images.get(k));
                Vectors.addMultiple(solve, -along, solves.get(k));
            }
            double length = Vectors.euclideanNorm(image);
            if (!(length > 0 && Double.isFinite(length))) {
                break;
            }
            solves.add(Vectors.divide(solve, length));
            images.add(Vectors.divide(image, length));
            double multiple = Vectors.dot(image, residual);
            Vectors.addMultiple(correction, multiple, solve);
            Vectors.addMultiple(residual, -multiple, image);
            double before = left;
            left = Vectors.maxNorm(residual);
            idle = left < before / 2 ? 0 : idle + 1;
            next = idle == 0 ? Vectors.divide(residual.clone(), left) : image;
        }
        return correction;
    }
}
