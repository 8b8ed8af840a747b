package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.type.Sign;

/** Reads a packed or zoned number of any number of runs, whose value fits two longs. */
final class WideDecimalReader extends QuickReader {
  private final DecimalPlan plan;
  private final DigitRun[] runs;
  private final AvroNumber number;

  WideDecimalReader(DecimalPlan plan, AvroNumber number) {
    this.plan = plan;
    this.number = number;
    runs = plan.runs().toArray(DigitRun[]::new);
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    int sign = plan.sign(data, at);
    long seen = sign;
    long high = 0;
    long low = plan.punch() == Sign.LEADING ? sign & 0xF : 0;
    for (DigitRun run : runs) {
      long digits = run.read(data, at);
      seen |= digits;
      high = AvroNumber.highOfProduct(high, low, run.weight()) + carry(low * run.weight(), digits);
      low = low * run.weight() + digits;
    }
    if (seen < 0) {
      return UNUSUAL;
    }
    if (plan.punch() == Sign.TRAILING) {
      DecimalPlan.check(sign, remarks);
      high = AvroNumber.highOfProduct(high, low, 10) + carry(low * 10, sign & 0xF);
      low = low * 10 + (sign & 0xF);
    }
    long minus = DecimalPlan.minus(sign);
    return number.put((high ^ minus) + carry(low ^ minus, -minus), (low ^ minus) - minus, out, to);
  }

  /** The carry out of the sum of any 64 bits and a number that is not negative. */
  private static long carry(long bits, long addend) {
    return (bits & ~(bits + addend)) >>> 63;
  }
}
