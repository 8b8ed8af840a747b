package dev.unreel.schemas.type.picture;

/**
 * One position of an edited number, or two for CR and DB.
 *
 * @param plus what it shows beside a value that is not negative; for a suppressed digit, its fill
 * @param minus what it shows beside a negative value
 */
public record EditPosition(Kind kind, String plus, String minus) {
  public static final EditPosition DIGIT = of(Kind.DIGIT, "0");

  static final EditPosition PUNCHED_DIGIT = of(Kind.PUNCHED, "0");
  public static final EditPosition SEPARATE_SIGN = new EditPosition(Kind.STATIC, "+", "-");

  /** What a position is for. */
  public enum Kind {
    /** A digit that is always shown. */
    DIGIT,
    /** A digit that gives way to a fill while it is a leading zero. */
    SUPPRESSED,
    /** A digit that is blank whenever it is zero. */
    BLANK_IF_ZERO,
    /** A digit with either sign punched over it. */
    PUNCHED,
    /** A digit that is punched unless the value is negative. */
    PUNCHED_IF_PLUS,
    /** A digit that is punched only if the value is negative. */
    PUNCHED_IF_MINUS,
    /** The first place of a sign or currency symbol that drifts right to meet the digits. */
    DRIFTING,
    /** Punctuation, which gives way to the fill among suppressed zeros. */
    INSERTED,
    /** A sign or currency symbol that keeps its place. */
    STATIC
  }

  static EditPosition of(Kind kind, String shown) {
    return new EditPosition(kind, shown, shown);
  }

  public boolean isDigit() {
    return kind != Kind.DRIFTING && kind != Kind.INSERTED && kind != Kind.STATIC;
  }

  public boolean isPunched() {
    return kind == Kind.PUNCHED || kind == Kind.PUNCHED_IF_PLUS || kind == Kind.PUNCHED_IF_MINUS;
  }

  /** Whether its digit has the sign punched over it in a number of this sign. */
  public boolean isPunchedFor(boolean negative) {
    return kind == Kind.PUNCHED
        || kind == (negative ? Kind.PUNCHED_IF_MINUS : Kind.PUNCHED_IF_PLUS);
  }

  public boolean isSign() {
    return isPunched() || !plus.equals(minus);
  }

  public int width() {
    return plus.length();
  }

  public String shown(boolean negative) {
    return negative ? minus : plus;
  }
}
