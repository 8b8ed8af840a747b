package dev.unreel.connector.input;

import dev.unreel.schemas.error.UnreelException;
import java.util.Locale;

/** Decompression makes more of a file than is allowed. */
public final class ExpansionException extends UnreelException {
  private static final long serialVersionUID = 1L;

  public ExpansionException(String name, long ratio) {
    super(
        String.format(
            Locale.ROOT, "%s expands to more than 256 MiB beyond %,d times its size", name, ratio),
        "if it really holds that much, decompress it first, or read it with"
            + " --set storage.max-expansion="
            + Math.min(Integer.MAX_VALUE, ratio * 1000));
  }
}
