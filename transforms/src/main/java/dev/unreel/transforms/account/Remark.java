package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;

/** Something worth counting that does not stop a record. */
@Internal
public enum Remark {
  UNSET("never filled in, read as null", false),
  LEADING_BLANKS("leading blanks read as zeros", false),
  INVALID("invalid, read as null", true),
  INEXACT("rounded to the nearest double", true),
  CUT_TO_MICROSECONDS("clock cut to whole microseconds", true),
  UNTRANSLATABLE("untranslatable character, read as U+FFFD", true),
  ROUNDED("rounded to fit the field", true),
  CUT("text cut to fit the field", true),
  CAPITALISED("written in capitals, since the character set lacks small letters", true),
  SUBSTITUTED("replaced, since the character set lacks it", true),
  ORPHAN("no parent came before", true),
  NO_ELEMENTS("left out, since the array of 'each' is empty", true),
  UNREAD_BITS("bits of records after their last field", false);

  private final String meaning;
  private final boolean loses;

  Remark(String meaning, boolean loses) {
    this.meaning = meaning;
    this.loses = loses;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether the output holds less than the input did, which deserves a warning. */
  public boolean loses() {
    return loses;
  }
}
