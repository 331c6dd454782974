package io.github.fillwise.matrices.format;

/** How the entries that a file leaves out follow from those that it has. */
enum Mirroring {
    GENERAL,
    SYMMETRIC,
    SKEW
}
