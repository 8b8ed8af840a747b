package dev.unreel.schemas.expression;

import java.util.List;

/**
 * A constant as it would lie in a field: characters, which take the codes of the field's set, or
 * else bytes.
 *
 * @param repeated whether it repeats to fill the field; if not, blanks follow it
 */
public record StoredConstant(String characters, List<Integer> bytes, boolean repeated) {
  /** A byte of all one bits, whatever its width. */
  public static final int HIGHEST = -1;
}
