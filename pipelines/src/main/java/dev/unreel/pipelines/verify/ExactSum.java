package dev.unreel.pipelines.verify;

import dev.unreel.pipelines.report.Verification;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A sum that is never rounded. The common cases are kept in longs until those overflow. */
final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FRACTION_BITS = 52;
  private static final int EXPONENTS = 0x7FF;
  private static final int BIAS = 1023 + FRACTION_BITS;
  private static final int LARGEST_SCALE = 10_000;

  private final int scale;
  private BigDecimal rest = BigDecimal.ZERO;
  private long units;

  /** The significands of doubles, by their exponent. */
  private transient long @Nullable [] significands;

  private long count;
  private long leftOut;

  ExactSum(int scale) {
    this.scale = scale;
  }

  /** Adds a number of units in the last place. */
  void add(long unscaled) {
    count++;
    if (overflows(units, unscaled)) {
      rest = rest.add(BigDecimal.valueOf(units, scale));
      units = 0;
    }
    units += unscaled;
  }

  void add(BigInteger unscaled) {
    count++;
    rest = rest.add(new BigDecimal(unscaled, scale));
  }

  void add(double value) {
    if (!Double.isFinite(value)) {
      leftOut++;
      return;
    }
    count++;
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> FRACTION_BITS) & EXPONENTS;
    long magnitude =
        (bits & ((1L << FRACTION_BITS) - 1)) | (exponent == 0 ? 0 : 1L << FRACTION_BITS);
    long significand = bits < 0 ? -magnitude : magnitude;
    significands = significands != null ? significands : new long[EXPONENTS];
    int index = Math.max(1, exponent);
    if (overflows(significands[index], significand)) {
      spill(significands, index);
    }
    significands[index] += significand;
  }

  /** Adds a number that is held as text. */
  void add(String numeral) {
    try {
      BigDecimal value = new BigDecimal(numeral);
      if (Math.abs((long) value.scale()) <= LARGEST_SCALE) {
        count++;
        rest = rest.add(value);
        return;
      }
      leftOut++;
    } catch (NumberFormatException special) {
      leftOut++;
    }
  }

  ExactSum plus(ExactSum other) {
    ExactSum sum = new ExactSum(scale);
    sum.rest = value().add(other.value());
    sum.count = count + other.count;
    sum.leftOut = leftOut + other.leftOut;
    return sum;
  }

  /** A copy that can be serialised. */
  ExactSum settled() {
    return plus(new ExactSum(scale));
  }

  Verification.Total total() {
    BigDecimal bare = value().stripTrailingZeros();
    return new Verification.Total(
        count, bare.setScale(Math.max(scale, bare.scale())).toPlainString(), leftOut);
  }

  private BigDecimal value() {
    for (int i = 0; significands != null && i < EXPONENTS; i++) {
      spill(significands, i);
    }
    return rest.add(BigDecimal.valueOf(units, scale));
  }

  private void spill(long[] sums, int exponent) {
    if (sums[exponent] != 0) {
      BigDecimal power = new BigDecimal(Math.scalb(1.0, exponent - BIAS));
      rest = rest.add(BigDecimal.valueOf(sums[exponent]).multiply(power));
      sums[exponent] = 0;
    }
  }

  private static boolean overflows(long one, long other) {
    long sum = one + other;
    return ((one ^ sum) & (other ^ sum)) < 0;
  }
}
