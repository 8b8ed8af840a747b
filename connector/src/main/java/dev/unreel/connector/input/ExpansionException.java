package dev.unreel.connector.input;

import java.io.IOException;
import java.util.Locale;

/** Decompression makes more of a file than is allowed. */
public final class ExpansionException extends IOException {
  private static final long serialVersionUID = 1L;

  ExpansionException(String name, long ratio) {
    super(
        String.format(
            Locale.ROOT,
            "%s expands to more than 256 MiB beyond %,d times its size\n  hint    if it really holds"
                + " that much, decompress it first, or read it with --set storage.max-expansion=%d",
            name,
            ratio,
            Math.min(Integer.MAX_VALUE, ratio * 1000)));
  }
}
