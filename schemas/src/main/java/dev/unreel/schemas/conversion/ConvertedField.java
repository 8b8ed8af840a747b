package dev.unreel.schemas.conversion;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.type.Type;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field that asks for a {@link FieldConversion}. The three {@code from} methods say which stored
 * value the conversion takes, and a field that has no such value is refused.
 *
 * <p>All threads share the two functions that they are given. If either throws or gives null, the
 * record is rejected with that message, or treated as {@code on-error} says. So is one whose value,
 * once written, would be read as another. Neither function is given a null.
 */
@Experimental
public final class ConvertedField {
  private final String spelling;
  private final String arguments;
  private final Mapping options;
  private final @Nullable Type type;
  private final int window;

  @Internal
  public ConvertedField(
      String spelling, String arguments, Mapping options, @Nullable Type type, int window) {
    this.spelling = spelling;
    this.arguments = arguments;
    this.options = options;
    this.type = type;
    this.window = window;
  }

  /** What stands between the parentheses; empty if there are none. */
  public String arguments() {
    return arguments;
  }

  /** The field's options, among which are the conversion's own keys. */
  public Mapping options() {
    return options;
  }

  /** Whether it stores one real number, for a conversion that takes text as well. */
  public boolean isNumber() {
    return type != null && type.representation().isReal();
  }

  /** A fault in the arguments, to throw. */
  public DescriptorException error(String problem, String hint) {
    return options.require("as", spelling).error(problem, hint);
  }

  /** Converts text, less the blanks that {@code trim} takes; a group is its members' texts. */
  public <T> OutputForm fromText(
      OutputType<T> output, Function<String, T> read, Function<T, String> write) {
    return new CustomForm<>(spelling, CustomForm.Stored.TEXT, String.class, output, read, write);
  }

  /** Converts the exact value of a number of any type. */
  public <T> OutputForm fromNumber(
      OutputType<T> output, Function<BigDecimal, T> read, Function<T, BigDecimal> write) {
    return new CustomForm<>(
        spelling, CustomForm.Stored.NUMBER, BigDecimal.class, output, read, write);
  }

  /** Converts the stored bits of any field or group, filled out to whole bytes with zeros. */
  public <T> OutputForm fromBytes(
      OutputType<T> output, Function<byte[], T> read, Function<T, byte[]> write) {
    return new CustomForm<>(spelling, CustomForm.Stored.BYTES, byte[].class, output, read, write);
  }

  /** The first of the hundred years that a year of two digits falls in. */
  int window() {
    return window;
  }
}
