package dev.unreel.schemas.source;

import dev.unreel.schemas.api.Internal;
import java.util.Arrays;
import java.util.Locale;

/**
 * The bounds on what a descriptor, its imports and the calculators may ask for. Each lies well
 * above real use, and keeps a small input from taking unbounded time, memory or stack.
 */
@Internal
public enum Limit {
  FILE_BYTES(16 << 20, "the file has more than %,d bytes", "is it the data, not its description?"),
  LINES(500_000, "the file has more than %,d lines", "is it the data, not its description?"),
  LINE_CHARACTERS(
      1_000_000, "the line has more than %,d characters", "check that this is text, in lines"),
  CONTINUED_CHARACTERS(
      100_000,
      "the line is continued to more than %,d characters",
      "check the hyphens in column 7"),
  EXPANDED_CHARACTERS(
      20_000_000,
      "the text expands to more than %,d characters",
      "keep only what the record needs, with fewer aliases, includes and replacements"),
  TOKENS(
      1_000_000,
      "the text expands to more than %,d words and symbols",
      "keep only what the record needs, with fewer aliases, includes and replacements"),
  YAML_DEPTH(400, "the YAML is nested more than %,d deep", "flatten it"),
  INCLUDE_DEPTH(32, "files are included more than %,d deep", "include them from the first file"),
  INCLUDES(10_000, "files are included more than %,d times", "keep those that the record needs"),
  REPLACED_WORDS(500, "the text to replace has more than %,d words", "replace it in parts"),
  FIELDS(50_000, "the record has more than %,d fields", "use an array for those that repeat"),
  NAME_CHARACTERS(256, "the name has more than %,d characters", "shorten it"),
  FIELD_DEPTH(
      100,
      "groups, dimensions or overlays are nested more than %,d deep",
      "use fewer levels, and check that none contains itself"),
  TESTED_DEPTH(
      10,
      "groups with 'until' or 'null-if' are nested more than %,d deep",
      "put the test on fewer of them"),
  JOINED_PARTS(
      1_000, "the parts of the field are joined from more than %,d parts", "join them in one list"),
  RECORD_BYTES(
      64 << 20,
      "the record is larger than %,d bytes (64 MiB)",
      "check its sizes and counts; describe one record, not the whole file"),
  ELEMENTS(
      1 << 29,
      "the array, with those around it, has more than %,d elements",
      "check the counts; describe one record, not the whole file"),
  EMPTY_ELEMENTS(
      100_000,
      "the record has more than %,d array elements with no bits of their own",
      "check the counts and the sizes of the elements"),
  STRING_LENGTH(1 << 24, "the length is more than %,d", "check it, or split the field"),
  DIGITS(255, "the number has more than %,d digits or places", "declare the field as text"),
  BINARY_BITS(1_024, "the number has more than %,d bits", "declare the field as bit(n)"),
  NUMERAL_DIGITS(100_000, "the numeral has more than %,d digits", "shorten it"),
  PARENTHESES(100, "parentheses and signs are nested more than %,d deep", "use fewer"),
  EXPRESSION_DEPTH(
      1_000,
      "the expression is a chain of more than %,d operations",
      "list values with 'in (...)', or group the terms in parentheses"),
  EXPRESSION_TERMS(100_000, "the expression has more than %,d terms", "shorten it"),
  SHOWN_BITS(1 << 17, "the value has more than %,d bits", "try a shorter one");

  private final int most;
  private final String problem;
  private final String hint;

  Limit(int most, String problem, String hint) {
    this.most = most;
    this.problem = problem;
    this.hint = hint;
  }

  /** The greatest amount that is allowed. */
  public int most() {
    return most;
  }

  /** Refuses an amount that is beyond the limit. */
  public void check(long amount, Location location) {
    if (amount > most) {
      throw new DescriptorException(location, problem(), hint);
    }
  }

  /** As {@link #check(long, Location)}, for input that is in no file. */
  public void check(long amount) {
    if (amount > most) {
      throw new IllegalArgumentException(problem() + "; " + hint);
    }
  }

  /** What is wrong with something beyond the limit. */
  public String problem() {
    return String.format(Locale.ROOT, problem, most);
  }

  /** Whether an error is that some limit was passed. */
  public static boolean raised(DescriptorException error) {
    return Arrays.stream(values()).anyMatch(limit -> limit.problem().equals(error.problem()));
  }
}
