package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.StoredConstant;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a VALUE clause gives a field.
 *
 * @param number its value in a numeric field; null if it is not a number
 * @param image its codes in any other field; null if they cannot be told
 */
public record InitialValue(@Nullable BigDecimal number, @Nullable StoredConstant image) {}
