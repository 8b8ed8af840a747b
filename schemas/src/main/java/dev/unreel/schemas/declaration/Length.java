package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The size of a field that differs from record to record.
 *
 * @param count the characters of text, or else bits; null for all that is left of the record
 */
public record Length(@Nullable Formula count) {
  static final Length REST = new Length(null);
}
