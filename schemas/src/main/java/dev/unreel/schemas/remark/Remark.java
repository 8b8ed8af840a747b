package dev.unreel.schemas.remark;

import dev.unreel.schemas.source.Names;
import java.util.EnumSet;

/** Something worth counting that does not stop a record. */
public enum Remark {
  UNSET("never filled in, read as null", false),
  LEADING_BLANKS("leading blanks read as zeros", false),
  INVALID("invalid, read as null", true),
  INEXACT("rounded to the nearest double", true),
  CUT_TO_MICROSECONDS("clock cut to whole microseconds", true),
  UNTRANSLATABLE("untranslatable character, read as U+FFFD", true),
  ROUNDED("rounded to fit the field", true),
  TRUNCATED("truncated to fit the field", true),
  NULL_FILLED("null or absent, written as blanks or other filler", true),
  NULL_AS_CHOSEN("null or absent, written as 'null-as' says", false),
  VALUE_UNFIT("written as filler, since the field cannot hold its VALUE", true),
  NULL_RESIDUE("with a null residue, which does not say what rules the record was read by", true),
  CUT("text cut to fit the field", true),
  CAPITALISED("written in capitals, since the character set lacks small letters", true),
  SUBSTITUTED("replaced, since the character set lacks it", true),
  ORPHAN("no parent came before", true),
  NO_ELEMENTS("left out, since the array of 'each' is empty", true),
  UNREAD_BITS("bits of records after their last field", false),
  UNREAD_DATA(
      "data that no field covers, left unread",
      "check the record length and the framing, or declare the rest as a field or a filler"),
  ZERO_RECORD(
      "nothing but zero bits, read as a record",
      "a failed copy can leave these; compare the file's size and checksum with the original's"),
  SIGN_IN_UNSIGNED(
      "a letter for the last digit of an unsigned number, read as a digit with a plus",
      "declare the field as signed, or as text"),
  BLANK_BINARY(
      "blanks in a binary field, read as a number",
      "give the field 'null-if: spaces' if blanks mean that it has no value"),
  MINUS_ZERO(
      "minus zero, read as zero",
      "it often marks a missing value; a 'null-if' on the field's bits keeps the two apart"),
  UNPRINTABLE(
      "text that is not printable", "check the charset and the framing with 'unreel inspect'"),
  SHIFTED_COLUMNS(
      "multi-byte UTF-8, which moves the later fields if widths count characters",
      "convert the file to a charset that has one byte for each character"),
  OTHER_CHARSET(
      "marked in the file as being in another character set",
      "set 'charset' to the one that is named"),
  OVERLAID(
      "alternatives that share their bits, all decoded from every record",
      "give each a 'when' under 'record.with', or omit those that do not apply"),
  OTHER_MEMBER("in an archive, and not read", false);

  private final String meaning;
  private final boolean loses;
  private final String hint;

  Remark(String meaning, boolean loses) {
    this.meaning = meaning;
    this.loses = loses;
    this.hint = "";
  }

  /** A sign that the descriptor does not suit the input, or that the input came to harm. */
  Remark(String meaning, String hint) {
    this.meaning = meaning;
    this.loses = true;
    this.hint = hint;
  }

  /** Its name in a report and in a descriptor. */
  public String key() {
    return Names.key(name());
  }

  /** What to try, or nothing. */
  public String hint() {
    return hint;
  }

  /** Sound files have some controls in their text, so a few such records bring no warning. */
  double harmlessShare() {
    return this == UNPRINTABLE ? 0.2 : 0;
  }

  boolean isOfReading() {
    return !hint.isEmpty()
        || EnumSet.of(
                UNSET,
                LEADING_BLANKS,
                INVALID,
                INEXACT,
                CUT_TO_MICROSECONDS,
                UNTRANSLATABLE,
                ORPHAN,
                NO_ELEMENTS)
            .contains(this);
  }

  /** Whether it is made as one record is decoded, and depends on that record alone. */
  boolean canReject() {
    return !EnumSet.of(ORPHAN, NO_ELEMENTS, OTHER_CHARSET, OVERLAID, OTHER_MEMBER).contains(this);
  }

  public String meaning() {
    return meaning;
  }

  /** Whether the output holds less than the input did, which deserves a warning. */
  public boolean loses() {
    return loses;
  }
}
