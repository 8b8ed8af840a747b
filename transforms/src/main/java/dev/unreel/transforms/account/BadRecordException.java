package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import java.util.Optional;

/**
 * A record that cannot be decoded or encoded, and is not set aside: it has no handler, or {@code
 * on-error: fail} caught it. The message says where, what, and what to try.
 */
public final class BadRecordException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Fault fault;

  @Internal
  public BadRecordException(Reject reject) {
    super(reject.message());
    this.fault = reject.fault();
  }

  /** For a record that could not be encoded, and so has no bits. */
  @Internal
  public BadRecordException(Fault fault) {
    this(new Reject(Provenance.NONE, fault, new byte[0], 0));
  }

  /** The kind of fault, as a file of rejects spells it: {@code invalid-field}, for one. */
  public String kind() {
    return Names.key(fault.kind().name());
  }

  /** The path of the field at fault, unless the record as a whole is. */
  public Optional<String> field() {
    return Optional.of(fault.field()).filter(path -> !path.isEmpty());
  }
}
