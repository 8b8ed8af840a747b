package dev.unreel.transforms.decode;

import dev.unreel.transforms.account.Fault;

/** A record that cannot be decoded. It has no stack trace: bad data is common, not a bug. */
public final class InvalidRecordException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Fault fault;
  private final boolean fatal;

  public InvalidRecordException(Fault fault, boolean fatal) {
    super(fault.reason(), null, false, false);
    this.fault = fault;
    this.fatal = fatal;
  }

  public Fault fault() {
    return fault;
  }

  /** Whether the field at fault has {@code on-error: fail}. */
  public boolean isFatal() {
    return fatal;
  }
}
