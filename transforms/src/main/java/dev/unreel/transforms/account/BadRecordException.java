package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.Diagnostic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record that cannot be decoded or encoded, and is not set aside: it has no handler, or {@code
 * on-error: fail} caught it. The message says where, what, and what to try.
 */
public final class BadRecordException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;
  private final String kind;
  private final @Nullable String field;

  @Internal
  public BadRecordException(Reject reject) {
    super(reject.message());
    this.diagnostic = reject.diagnostic();
    this.kind = reject.kind();
    this.field = reject.field().orElse(null);
  }

  /** For a record that could not be encoded, and so has no bits. */
  @Internal
  public BadRecordException(Fault fault) {
    this(new Reject(Provenance.NONE, fault, new byte[0], 0));
  }

  /** The kind of fault, as a file of rejects spells it: {@code invalid-field}, for one. */
  public String kind() {
    return kind;
  }

  /** The path of the field at fault, unless the record as a whole is. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** The parts of the message. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
