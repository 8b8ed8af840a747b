package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of standard input, each of which is answered before the next is read. */
final class InputLines {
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
    Location location = new Location("standard input, line " + ++number, 0);
    int character = in.read();
    if (character == '\uFEFF' || (afterReturn && character == '\n')) {
      character = in.read();
    }
    StringBuilder line = new StringBuilder();
    for (; character >= 0 && character != '\n' && character != '\r'; character = in.read()) {
      Limit.LINE_CHARACTERS.check(line.append((char) character).length(), location);
    }
    afterReturn = character == '\r';
    return character < 0 && line.isEmpty() ? null : line.toString();
  }
}
