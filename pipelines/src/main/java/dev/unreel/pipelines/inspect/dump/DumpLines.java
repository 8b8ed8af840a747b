package dev.unreel.pipelines.inspect.dump;

import dev.unreel.pipelines.inspect.Radix;
import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Formats the lines of a dump. Each has a place, numerals, and the same bits as text or values. */
public final class DumpLines {
  private static final long LONGEST_LINE = 1 << 20;

  private final Machine machine;
  private final Radix radix;
  private final List<CharacterSet> sets;
  private final List<ShownType> shownTypes;
  private final int cellBits;
  private final long lineBits;

  /** A type that the bits are shown as. */
  private record ShownType(long bits, Codec codec) {}

  /**
   * With no radix, it is hexadecimal for 8-bit bytes and octal for other machines.
   *
   * @throws RefusedException if the types would make a line too long
   */
  public DumpLines(
      Machine machine, @Nullable Radix radix, List<CharacterSet> sets, List<Type> types)
      throws RefusedException {
    boolean bytes = machine.byteBits() == 8;
    this.machine = machine;
    this.radix = radix != null ? radix : bytes ? Radix.HEX : Radix.OCTAL;
    this.sets = sets;
    this.shownTypes =
        types.stream().map(type -> new ShownType(type.bits(), Codec.of(type))).toList();
    this.cellBits = bytes ? 8 : machine.wordBits();
    long unit = cellBits;
    for (Type type : types) {
      unit = Math.min(leastCommonMultiple(unit, type.bits()), LONGEST_LINE + 1);
    }
    if (unit > LONGEST_LINE) {
      throw new RefusedException(
          "these types have sizes that no line divides into", "show fewer of them at once");
    }
    for (CharacterSet set : sets) {
      unit = leastCommonMultiple(unit, set.wordBits());
    }
    long wanted = this.radix == Radix.BINARY ? 64 : bytes ? 128 : 144;
    this.lineBits = unit * Math.max(1, wanted / unit);
  }

  long lineBits() {
    return lineBits;
  }

  /** A size in the unit that places are given in. */
  String size(long bits) {
    return bits % cellBits != 0
        ? Plurals.of(bits, "bit")
        : Plurals.of(bits / cellBits, machine.byteBits() == 8 ? "byte" : "word");
  }

  /** The names of the columns. */
  String heading() {
    StringBuilder line =
        new StringBuilder(Plurals.format("%10s  ", machine.byteBits() == 8 ? "byte" : "word"));
    line.append(padded(Names.key(radix.name()), numeralsWidth()));
    sets.forEach(set -> line.append("  " + padded(set.name(), set.codesIn(lineBits) + 2)));
    return line.toString().stripTrailing();
  }

  /** The line for up to {@link #lineBits} bits that start at this bit of their block or file. */
  String line(long at, SampledRecord row) {
    String place = at / cellBits + (at % cellBits == 0 ? "" : "+" + at % cellBits);
    StringBuilder line =
        new StringBuilder(" ".repeat(Math.max(0, 10 - place.length())) + place + "  ");
    StringJoiner numerals = new StringJoiner(" ");
    for (long done = 0; done < row.bits(); done += cellBits) {
      int bits = (int) Math.min(cellBits, row.bits() - done);
      String digits = Bits.getBig(row.data(), done, bits).toString(radix.base());
      numerals.add("0".repeat(digits(bits) - digits.length()) + digits.toUpperCase(Locale.ROOT));
    }
    line.append(padded(numerals.toString(), numeralsWidth()));
    for (CharacterSet set : sets) {
      line.append(
          "  " + padded("|" + Glyphs.of(row.codes(set), set) + "|", set.codesIn(lineBits) + 2));
    }
    String divider = "";
    for (ShownType shown : shownTypes) {
      line.append(divider);
      divider = "  |";
      for (long done = 0; done + shown.bits() <= row.bits(); done += shown.bits()) {
        line.append("  " + value(shown.codec(), row, done));
      }
    }
    return line.toString().stripTrailing();
  }

  private static String value(Codec codec, SampledRecord row, long at) {
    try {
      Value value = codec.read(row.data(), at);
      return value instanceof Real real && real.radix() == 10 && real.exponent() <= 0
          ? Numerals.asStored(real)
          : Glyphs.of(Numerals.show(value), 200);
    } catch (ConditionException e) {
      return "invalid";
    }
  }

  private int digits(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE).toString(radix.base()).length();
  }

  private long numeralsWidth() {
    return lineBits / cellBits * (digits(cellBits) + 1) - 1;
  }

  private static String padded(String text, long width) {
    return text + " ".repeat((int) Math.max(0, width - text.length()));
  }

  private static long leastCommonMultiple(long one, long other) {
    return one / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue() * other;
  }
}
