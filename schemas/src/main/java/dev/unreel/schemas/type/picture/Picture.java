package dev.unreel.schemas.type.picture;

import java.util.Collections;

/** What a picture string describes. */
public sealed interface Picture {
  /** Text of so many characters; {@code usage} is the one that its symbols imply. */
  record Characters(int length, Usage usage) implements Picture {}

  /** Digits and nothing else, perhaps with an operational sign. */
  record Digits(int digits, int scale, boolean signed) implements Picture {
    /** The same digits as positions, with any sign punched over the last. */
    public EditMask mask() {
      int point = Math.max(0, Math.min(digits, digits - scale));
      EditMask plain =
          new EditMask(Collections.nCopies(digits, EditPosition.DIGIT), point, scale, false, true);
      return signed ? plain.withSign(false, false) : plain;
    }
  }

  /** A number edited for printing. */
  record Edited(EditMask mask) implements Picture {}

  /** A floating-point number edited for printing; {@code letter} is E, or empty. */
  record Floating(EditMask mantissa, String letter, EditMask exponent) implements Picture {}
}
