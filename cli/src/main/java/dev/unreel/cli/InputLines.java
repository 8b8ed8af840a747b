package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.error.RefusedException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The lines of standard input, each of which is answered before the next is read. */
final class InputLines {
  private static final int LONGEST_LINE = 1_000_000;

  private final Reader in;
  private long number;
  private boolean afterReturn;

  InputLines(InputStream in) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
  }

  /** The number of the latest line, from 1. */
  long number() {
    return number;
  }

  /** The next line, without its end or a byte-order mark; null if there is none. */
  @Nullable String next() throws IOException {
    number++;
    int character = in.read();
    if (character == '\uFEFF' || (afterReturn && character == '\n')) {
      character = in.read();
    }
    StringBuilder line = new StringBuilder();
    for (; character >= 0 && character != '\n' && character != '\r'; character = in.read()) {
      if (line.append((char) character).length() > LONGEST_LINE) {
        throw new RefusedException(
            String.format(
                Locale.ROOT,
                "standard input, line %d: the line has more than %,d characters",
                number,
                LONGEST_LINE),
            "check that this is text, in lines");
      }
    }
    afterReturn = character == '\r';
    return character < 0 && line.isEmpty() ? null : line.toString();
  }
}
