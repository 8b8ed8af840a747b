package dev.unreel.schemas.error;

/**
 * A job was not begun, because its settings contradict each other or it would replace what it has
 * no leave to. Nothing has been changed.
 */
public final class RefusedException extends UnreelException {
  private static final long serialVersionUID = 1L;

  public RefusedException(String what, String hint) {
    super(what, hint);
  }
}
