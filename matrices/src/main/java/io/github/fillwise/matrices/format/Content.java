package io.github.fillwise.matrices.format;

import io.github.fillwise.core.SparseMatrix;
import java.util.List;

/**
 * What a reader found in a file.
 *
 * @param pattern whether the file gave only positions, so that every value is 1
 */
public record Content(SparseMatrix matrix, boolean pattern, List<double[]> rightHandSides) {}
