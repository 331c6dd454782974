package io.github.fillwise.harness.check;

import io.github.fillwise.core.SparseMatrix;
import java.math.BigInteger;

/**
 * The rank of a matrix of doubles with no rounding, by elimination modulo a prime. A double is a whole number
 * times a power of two, so it has a residue. The rank comes out too low only if the prime divides a minor, and
 * the larger result of two primes makes that a chance of about 1e-18.
 */
final class ExactRank {
    private static final int FRACTION_BITS = 52;

    private ExactRank() {}

    static int of(SparseMatrix a) {
        return Math.max(modulo(a, 2_147_483_629), modulo(a, 2_147_483_587));
    }

    private static int modulo(SparseMatrix a, long prime) {
        long[][] rows = new long[a.rows()][a.columns()];
        a.forEach((i, j, value) -> rows[i][j] = residue(value, prime));
        int rank = 0;
        for (long[] pivotRow : rows) {
            int pivot = 0;
            while (pivot < pivotRow.length && pivotRow[pivot] == 0) {
                pivot++;
            }
            if (pivot < pivotRow.length) {
                rank++;
                eliminate(rows, pivotRow.clone(), pivot, prime);
            }
        }
        return rank;
    }

    /** Clears the pivot's column in every row, which leaves nothing of the pivot's own row. */
    private static void eliminate(long[][] rows, long[] pivotRow, int pivot, long prime) {
        for (long[] row : rows) {
            long multiple = row[pivot];
            for (int j = 0; multiple != 0 && j < row.length; j++) {
                row[j] = Math.floorMod(row[j] * pivotRow[pivot] - multiple * pivotRow[j], prime);
            }
        }
    }

    private static long residue(double value, long prime) {
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        long power = BigInteger.TWO
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime))
                .longValue();
        return Math.floorMod((long) Math.scalb(value, -exponent), prime) * power % prime;
    }
}
