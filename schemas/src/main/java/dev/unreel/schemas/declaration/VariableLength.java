package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The size of a field that differs from record to record.
 *
 * @param count the characters of text, or else bits; null for all that is left of the record
 * @param reserved whether text keeps the room of its type, of which the count says how much is used
 */
public record VariableLength(@Nullable Formula count, boolean reserved) {
  /** The length of a field that takes only the room that it uses. */
  public VariableLength(@Nullable Formula count) {
    this(count, false);
  }
}
