package dev.unreel.connector.input;

import java.io.EOFException;
import java.io.Serializable;
import java.util.Objects;

/**
 * What is wrong with the bytes of an archive or a member.
 *
 * @param cut whether they only end too soon, so that those which are there can be trusted
 */
public record InputDamage(String reason, boolean cut) implements Serializable {
  /** The damage that a decoder's failure shows. Only its words tell a cut from other damage. */
  static InputDamage of(Exception failure) {
    String reason = Objects.requireNonNullElse(failure.getMessage(), "it ends too soon");
    return new InputDamage(
        reason,
        failure instanceof EOFException || reason.matches("(?is).*(unexpected end|truncated).*"));
  }
}
