package dev.unreel.schemas.type.picture;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;

/** A picture string as it was written, for messages. */
record PictureText(String text, Location location) {
  private static final int MOST_DIGITS = Limit.DIGITS.most();
  private static final int LONGEST = Limit.STRING_LENGTH.most();

  DescriptorException error(String problem, String hint) {
    return new DescriptorException(location, "the picture " + text + " " + problem, hint);
  }

  /** Appends a symbol as often as {@code count}, the text of a repetition factor, says. */
  void repeat(StringBuilder symbols, char symbol, String count) {
    long times = count.matches("0*\\d{1,9}") ? Long.parseLong(count) : 0;
    if (times == 0 || symbols.length() + times > LONGEST) {
      throw error("has the repetition (" + count + ")", "give a whole number from 1 to " + LONGEST);
    }
    symbols.append(String.valueOf(symbol).repeat((int) times));
  }

  /** Refuses more symbols than the most digits could have, with their punctuation. */
  void checkNumeric(String symbols) {
    if (symbols.length() > 4 * MOST_DIGITS) {
      throw error(
          "is too long for a number, which has up to " + MOST_DIGITS + " digits",
          "declare the field as text");
    }
  }

  void checkSize(int digits, int scale) {
    if (digits == 0) {
      throw error("has no place for a digit", "add a 9 for each digit");
    }
    if (digits > MOST_DIGITS || Math.abs(scale) > MOST_DIGITS) {
      throw error("has more than " + MOST_DIGITS + " digits", "declare the field as text");
    }
  }
}
