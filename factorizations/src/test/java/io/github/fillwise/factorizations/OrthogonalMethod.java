package io.github.fillwise.factorizations;

/** The methods that must find the rank and cope with any weights. {@link Qr#standard} chooses between them. */
enum OrthogonalMethod {
    MULTIFRONTAL,
    GEORGE_HEATH;

    Qr qr() {
        return this == MULTIFRONTAL ? Qr.multifrontal() : Qr.georgeHeath();
    }
}
