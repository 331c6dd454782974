/**
 * A(p, p) = L·D·Lᵀ for a symmetric matrix that need not be definite. L has ones on its diagonal, and D has blocks
 * of order 1 and 2.
 */
package io.github.fillwise.factorizations.ldlt;
