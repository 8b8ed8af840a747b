package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.type.Sign;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a packed or zoned number of up to two runs of digits, whose value fits a long. */
final class DecimalReader extends QuickReader {
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  /** {@code punchWeight} is what the digit under the sign weighs, or 0 if there is none. */
  record Settings(
      DecimalPlan plan,
      @Nullable DigitRun first,
      @Nullable DigitRun second,
      long punchWeight,
      long runsWeight,
      AvroNumber number) {
    static Settings of(DecimalPlan plan, AvroNumber number) {
      List<DigitRun> runs = plan.runs();
      DigitRun first = runs.isEmpty() ? null : runs.get(0);
      DigitRun second = runs.size() < 2 ? null : runs.get(1);
      long whole = (first == null ? 1 : first.weight()) * (second == null ? 1 : second.weight());
      boolean trailing = plan.punch() == Sign.TRAILING;
      long punchWeight = plan.punch() == Sign.LEADING ? whole : trailing ? 1 : 0;
      return new Settings(plan, first, second, punchWeight, trailing ? 10 : 1, number);
    }
  }

  DecimalReader(Settings given) {
    super(given);
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    Settings type = CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
    DigitRun first = type.first();
    DigitRun second = type.second();
    int sign = type.plan().sign(data, at);
    long value = first == null ? 0 : first.read(data, at);
    long seen = value | sign;
    if (second != null) {
      long rest = second.read(data, at);
      seen |= rest;
      value = value * second.weight() + rest;
    }
    if (seen < 0) {
      return UNUSUAL;
    }
    if (type.punchWeight() != 0) {
      DecimalPlan.check(sign, remarks);
    }
    value = value * type.runsWeight() + (sign & 0xF) * type.punchWeight();
    long minus = DecimalPlan.minus(sign);
    return type.number().put((value ^ minus) - minus, out, to);
  }
}
