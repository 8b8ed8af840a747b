package dev.unreel.pipelines.inspect.guess;

import dev.unreel.schemas.machine.charset.CharacterSet;

/**
 * Says how much like text some codes are: by how many bits a small model of letters, digits and
 * blanks would shorten them. Random data saves nothing, whatever the width of the set.
 */
final class TextModel {
  private static final int BLANK = 0;
  private static final int DIGIT = 1;
  private static final int UPPER = 2;
  private static final int LOWER = 3;
  private static final int MARK = 4;
  private static final int NO_TEXT = 5;

  /** How often each kind of character follows each other kind. */
  private static final double[][] FOLLOWS = {
    {.35, .12, .30, .18, .05},
    {.08, .72, .10, .02, .08},
    {.13, .03, .62, .18, .04},
    {.17, .02, .02, .73, .06},
    {.30, .30, .15, .10, .15},
    {.20, .30, .30, .10, .10}
  };

  private static final String COMMONEST_FIRST = "etaoinsrhldcumfpgwybvkxjqz";

  /** What it costs to start a stretch of text among other data. */
  private static final double START_BITS = 14;

  private static final double PASSAGE_BITS = 600;

  private final CharacterSet set;
  private final int[] kinds;
  private final double[][] gains;

  TextModel(CharacterSet set) {
    this.set = set;
    kinds = new int[1 << set.bits()];
    gains = new double[FOLLOWS.length][kinds.length];
    for (int code = 0; code < kinds.length; code++) {
      int character = set.character(code);
      kinds[code] = kind(character);
      for (int before = 0; before < FOLLOWS.length; before++) {
        gains[before][code] =
            kinds[code] == NO_TEXT
                ? code == 0 ? -1 : -8
                : log2(FOLLOWS[before][kinds[code]] * share(character)) + set.bits();
      }
    }
  }

  static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /** The bits saved by the best choice of stretches to read as text. */
  double saving(int[] codes) {
    return saving(codes, START_BITS);
  }

  /** Whether there is a stretch too long for chance, such as a heading before binary data. */
  boolean hasPassage(int[] codes) {
    return set.bits() >= 8 && saving(codes, PASSAGE_BITS) > 0;
  }

  private double saving(int[] codes, double start) {
    double outside = 0;
    double inside = -start;
    for (int i = 0; i < codes.length; i++) {
      inside = Math.max(inside, outside - start) + gain(codes, i);
      outside = Math.max(outside, inside);
    }
    return outside;
  }

  /** The bits saved on one code. Most repeats save nothing, since filler repeats in any set. */
  double gain(int[] codes, int at) {
    int code = codes[at];
    double gain = gains[at == 0 ? NO_TEXT : kinds[codes[at - 1]]][code];
    if (at == 0 || code != codes[at - 1] || kinds[code] == NO_TEXT) {
      return gain;
    }
    if (code != 0 && (kinds[code] == BLANK || (kinds[code] == DIGIT && set.bits() > 6))) {
      return gain;
    }
    return code == 0 || (at > 1 && code == codes[at - 2]) ? -0.1 : gain;
  }

  private static int kind(int character) {
    if (character == ' ') {
      return BLANK;
    }
    if (character >= '0' && character <= '9') {
      return DIGIT;
    }
    if (character < 0x180
        && (Character.isUpperCase(character) || Character.isLowerCase(character))) {
      return Character.isUpperCase(character) ? UPPER : LOWER;
    }
    return (character > ' ' && character < 0x7F) || isLayout(character) ? MARK : NO_TEXT;
  }

  static boolean isLayout(int character) {
    return character == '\n' || character == '\r' || character == '\t' || character == 0x85;
  }

  /** How common a character is among those of its kind. */
  private static double share(int character) {
    int rank = COMMONEST_FIRST.indexOf(Character.toLowerCase(character));
    return switch (kind(character)) {
      case BLANK -> 1;
      case DIGIT -> character == '0' ? .25 : .083;
      case MARK -> ".,-/\n".indexOf(character) >= 0 ? .12 : .012;
      default -> rank < 0 ? .003 : .008 + .085 * Math.pow(.895, rank);
    };
  }
}
