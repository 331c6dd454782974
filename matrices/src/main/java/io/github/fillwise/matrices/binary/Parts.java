package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.SparseMatrix;
import java.util.Optional;

/** A real matrix, or the two parts of a complex one, which have one pattern. */
record Parts(SparseMatrix real, Optional<SparseMatrix> imaginary) {}
