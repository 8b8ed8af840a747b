package dev.unreel.schemas.error;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An input or an output is at fault, in a way that its {@link Diagnostic} explains. */
public class UnreelException extends IOException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  public UnreelException(Diagnostic diagnostic, @Nullable Throwable cause) {
    super(diagnostic.toString(), cause);
    this.diagnostic = diagnostic;
  }

  public UnreelException(String where, String what, String hint) {
    this(Diagnostic.at(where, what, hint), null);
  }

  public UnreelException(String what, String hint) {
    this("", what, hint);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
