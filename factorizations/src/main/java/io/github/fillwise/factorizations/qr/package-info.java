/** Sparse QR by rotations, and the symbolic work that it shares with the normal equations. */
package io.github.fillwise.factorizations.qr;
