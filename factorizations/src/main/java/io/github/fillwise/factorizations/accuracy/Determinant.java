package io.github.fillwise.factorizations.accuracy;

/** A product of pivots as a fraction and a power of two, so that it cannot overflow on the way. */
public final class Determinant {
    private double fraction = 1;
    private long exponent;

    public Determinant times(double factor) {
        int power = Math.getExponent(factor);
        double product = fraction * Math.scalb(factor, -power);
        fraction = Math.scalb(product, -Math.getExponent(product));
        exponent += power + Math.getExponent(product);
        return this;
    }

    /** Undoes a scaling's factor. */
    public Determinant overPowerOfTwo(double power) {
        exponent -= Math.getExponent(power);
        return this;
    }

    /** The nearest double, which may be zero or infinite. */
    public double value() {
        return Math.scalb(fraction, (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, exponent)));
    }

    public double logAbs() {
        return Math.log(Math.abs(fraction)) + (double) exponent * Math.log(2);
    }

    public int sign() {
        return (int) Math.signum(fraction);
    }
}
