package dev.unreel.schemas.conversion;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.plugin.Provider;
import java.util.List;

/**
 * What {@code as: NAME} or {@code as: NAME(ARGUMENTS)} does to a field, in reading and in writing.
 * Its {@link #keys} are further options of such a field.
 *
 * <pre>{@code
 * public OutputForm bind(ConvertedField field) {
 *   return field.fromNumber(
 *       OutputType.DATE,
 *       days -> LocalDate.ofEpochDay(days.longValueExact()),
 *       date -> BigDecimal.valueOf(date.toEpochDay()));
 * }
 * }</pre>
 */
@Experimental
public interface FieldConversion extends Provider {
  /**
   * The ways to write it, such as {@code date(PATTERN)}. Arguments are refused unless one of these
   * has parentheses, and required if all have.
   */
  default List<String> spellings() {
    return List.of(name());
  }

  /**
   * The conversion of one field. It is called as a descriptor is loaded, where an {@link
   * IllegalArgumentException} becomes a fault of the descriptor.
   */
  OutputForm bind(ConvertedField field);
}
