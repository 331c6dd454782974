package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.error.InvalidInputException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which binary files store a real number, and the one place where each is decoded. */
enum NumberType {
    BOOLEAN(1),
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    HALF(2),
    SINGLE(4),
    DOUBLE(8);

    private static final int SIGNIFICANT_BITS = 53;

    final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    static Optional<NumberType> signed(int bytes) {
        return ofWidth(bytes, INT8, INT16, INT32, INT64);
    }

    static Optional<NumberType> unsigned(int bytes) {
        return ofWidth(bytes, UINT8, UINT16, UINT32, UINT64);
    }

    static Optional<NumberType> floating(int bytes) {
        return ofWidth(bytes, HALF, SINGLE, DOUBLE);
    }

    /** The number that starts at byte {@code at}. An integer that would be rounded is refused. */
    double decode(ByteBuffer buffer, int at) {
        return switch (this) {
            case BOOLEAN -> buffer.get(at) == 0 ? 0 : 1;
            case INT8 -> buffer.get(at);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
            case INT16 -> buffer.getShort(at);
            case UINT16 -> Short.toUnsignedInt(buffer.getShort(at));
            case INT32 -> buffer.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case INT64 -> ofSigned(buffer.getLong(at));
            case UINT64 -> ofMagnitude("", buffer.getLong(at));
            case HALF -> ofHalf(buffer.getShort(at));
            case SINGLE -> buffer.getFloat(at);
            case DOUBLE -> buffer.getDouble(at);
        };
    }

    private static Optional<NumberType> ofWidth(int bytes, NumberType... types) {
        return Stream.of(types).filter(type -> type.bytes == bytes).findFirst();
    }

    private static double ofSigned(long value) {
        return value < 0 ? -ofMagnitude("-", -value) : ofMagnitude("", value);
    }

    private static double ofMagnitude(String sign, long unsigned) {
        if (Long.SIZE - Long.numberOfLeadingZeros(unsigned) - Long.numberOfTrailingZeros(unsigned) > SIGNIFICANT_BITS) {
            throw new InvalidInputException("a double cannot hold the integer " + sign + Long.toUnsignedString(unsigned)
                    + " exactly; convert the array to doubles if rounding does no harm");
        }
        return unsigned >= 0 ? (double) unsigned : 2 * (double) (unsigned >>> 1);
    }

    /** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
    private static double ofHalf(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double magnitude =
                switch (exponent) {
                    case 0 -> Math.scalb((double) fraction, -24);
                    case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
                    default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
                };
        return bits < 0 ? -magnitude : magnitude;
    }
}
