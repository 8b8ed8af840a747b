package dev.unreel.schemas.type;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import java.util.Optional;

/** Reads {@code multics(9,7,2)}, {@code descriptor(404000000043)} and {@code ls9(7,2)}. */
final class MulticsSpelling {
  private MulticsSpelling() {}

  static Type parse(TypeSpelling spelling, Machine machine) {
    MulticsType type;
    try {
      type = spelling.head().equals("descriptor") ? word(spelling) : sized(spelling);
    } catch (DescriptorException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw spelling.error("is not a Multics type", String.valueOf(e.getMessage()));
    }
    return machine.charset().bits() == 9 ? type.type(machine.charset()) : type.type();
  }

  private static MulticsType word(TypeSpelling spelling) {
    String octal = spelling.inside("descriptor(404000000043)").replaceFirst("^0o", "");
    if (!octal.matches("[0-7]{12}")) {
      throw new IllegalArgumentException("give the word as twelve octal digits");
    }
    return MulticsType.ofWord(Long.parseLong(octal, 8));
  }

  private static MulticsType sized(TypeSpelling spelling) {
    boolean packed =
        spelling.take(PliTypes.Alignment.class).orElse(null) == PliTypes.Alignment.UNALIGNED;
    Optional<MulticsType> named = MulticsType.named(spelling.head());
    if (named.isEmpty()) {
      int[] numbers = spelling.numbers(3, "multics(1,35), or with a scale multics(9,7,2)");
      return MulticsType.of(numbers[0], numbers[1], numbers[2], packed);
    }
    MulticsType kind = named.get();
    if (!spelling.hasArguments() && !kind.code().isDecimal() && !kind.code().isString()) {
      return kind.with(kind.precision(), 0, packed);
    }
    int[] numbers = spelling.numbers(2, spelling.head() + "(7)");
    return kind.with(numbers[0], numbers[1], packed);
  }
}
