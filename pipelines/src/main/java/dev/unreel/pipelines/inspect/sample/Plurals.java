package dev.unreel.pipelines.inspect.sample;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.Locale;

/** Numbers in sentences, the same in every locale. */
@Experimental
public final class Plurals {
  private Plurals() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** As in "1 block" and "1,200 blocks". */
  public static String of(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  public static String range(long least, long most) {
    return least == most ? format("%,d", least) : format("%,d to %,d", least, most);
  }

  public static String percent(double share) {
    return format("%.0f%%", 100 * share);
  }

  /** A size as a descriptor spells it, in the largest unit that suits the machine. */
  public static String quantity(long bits, Machine machine) {
    if (machine.byteBits() != 8 && bits % machine.wordBits() == 0) {
      return bits / machine.wordBits() + " words";
    }
    CharacterSet set = machine.charset();
    if (set.bits() < 8 && machine.byteBits() != 8 && set.offset(set.codesIn(bits)) == bits) {
      return set.codesIn(bits) + " chars";
    }
    return bits % machine.byteBits() == 0 && machine.byteBits() != 7
        ? bits / machine.byteBits() + " bytes"
        : bits + " bits";
  }
}
