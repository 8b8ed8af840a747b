package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import java.util.Locale;

/** The kinds of data that Multics converts, with their descriptor type codes and names. */
@Internal
public enum MulticsCode {
  FIX_BIN_1(1, 5, "lss", 35),
  FIX_BIN_2(2, 6, "lsl", 71),
  FLT_BIN_1(3, 7, "fls", 27),
  FLT_BIN_2(4, 8, "fll", 63),
  FIX_DEC_9BIT_LS(9, 11, "ls9", 59),
  FLT_DEC_9BIT(10, 12, "fl9", 59),
  BIT(19, 0, "", TypeParser.LONGEST_STRING),
  VARYING_BIT(20, 0, "", TypeParser.LONGEST_STRING),
  CHAR(21, 0, "", TypeParser.LONGEST_STRING),
  VARYING_CHAR(22, 0, "", TypeParser.LONGEST_STRING),
  FIX_DEC_9BIT_LS_OVERP(29, 0, "ls9o", 59),
  FIX_DEC_9BIT_TS_OVERP(30, 0, "ts9o", 59),
  FIX_BIN_1_UNS(33, 0, "nss", 36),
  FIX_BIN_2_UNS(34, 0, "nsl", 72),
  FIX_DEC_9BIT_UNS(35, 0, "us9", 59),
  FIX_DEC_9BIT_TS(36, 37, "ts9", 59),
  FIX_DEC_4BIT_UNS(38, 0, "us4", 59),
  FIX_DEC_4BIT_TS(39, 0, "ts4", 59),
  FIX_DEC_4BIT_BYTEALIGNED_UNS(40, 0, "", 59),
  FIX_DEC_4BIT_LS(41, 0, "ls4", 59),
  FLT_DEC_4BIT(42, 0, "fl4", 59),
  FIX_DEC_4BIT_BYTEALIGNED_LS(43, 45, "", 59),
  FLT_DEC_4BIT_BYTEALIGNED(44, 46, "", 59),
  FLT_HEX_1(47, 49, "", 27),
  FLT_HEX_2(48, 50, "", 63),
  FLT_DEC_EXTENDED(81, 82, "", 59),
  FLT_DEC_GENERIC(83, 84, "", 59),
  FLT_BIN_GENERIC(85, 86, "", 63);

  private final int real;
  private final int complex;
  private final String shortName;
  private final int mostPrecision;

  MulticsCode(int real, int complex, String shortName, int mostPrecision) {
    this.real = real;
    this.complex = complex;
    this.shortName = shortName;
    this.mostPrecision = mostPrecision;
  }

  /** The type code of the real or the complex form; 0 if that has none. */
  public int number(boolean isComplex) {
    return isComplex ? complex : real;
  }

  /** The name of the real or the complex form, such as {@code real_fix_bin_1}. */
  public String longName(boolean isComplex) {
    return (isString() ? "" : isComplex ? "cplx_" : "real_") + name().toLowerCase(Locale.ROOT);
  }

  public int mostPrecision() {
    return mostPrecision;
  }

  public boolean isFixed() {
    return name().startsWith("FIX");
  }

  public boolean isDecimal() {
    return name().contains("_DEC_");
  }

  public boolean isString() {
    return real >= BIT.real && real <= VARYING_CHAR.real;
  }

  /** The debugger's name of the real form, or empty. */
  String shortName() {
    return shortName;
  }

  /** The kind whose pair is this one's complex form; both parts of a pair start on a byte. */
  MulticsCode paired() {
    return switch (this) {
      case FIX_DEC_4BIT_LS -> FIX_DEC_4BIT_BYTEALIGNED_LS;
      case FLT_DEC_4BIT -> FLT_DEC_4BIT_BYTEALIGNED;
      default -> this;
    };
  }
}
