package dev.unreel.pipelines.verify;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * A hash of a run of records that depends on their order, and not on where the run was cut: a
 * polynomial in their own hashes, modulo the prime 2^61 - 1.
 */
record OrderedHash(long records, long hash) implements Serializable {
  static final OrderedHash EMPTY = new OrderedHash(0, 0);

  private static final long PRIME = (1L << 61) - 1;
  private static final long BASE = 0x13C6_EF37_2FE9_4F83L;

  OrderedHash then(long record) {
    return new OrderedHash(records + 1, (times(hash, BASE) + (record >>> 3)) % PRIME);
  }

  OrderedHash then(OrderedHash later) {
    long shift =
        BigInteger.valueOf(BASE)
            .modPow(BigInteger.valueOf(later.records), BigInteger.valueOf(PRIME))
            .longValue();
    return new OrderedHash(records + later.records, (times(hash, shift) + later.hash) % PRIME);
  }

  private static long times(long one, long other) {
    long low = one * other;
    return ((low & PRIME) + (low >>> 61 | Math.multiplyHigh(one, other) << 3)) % PRIME;
  }
}
