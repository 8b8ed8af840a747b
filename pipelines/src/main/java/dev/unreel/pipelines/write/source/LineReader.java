package dev.unreel.pipelines.write.source;

import java.io.IOException;
import java.io.Reader;

/** Reads text as if it ended at each line end, so that no line is ever held whole. */
final class LineReader extends Reader {
  private static final int MOST_KEPT = 1 << 20;

  private final Reader text;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder start = new StringBuilder();
  private int at;
  private int end;
  private boolean inLine;

  /** The caller closes {@code text}. */
  LineReader(Reader text) {
    this.text = text;
  }

  /** Moves to the start of the next line; false if there is none. */
  boolean nextLine() throws IOException {
    if (inLine) {
      passRest();
      if (fill() && buffer[at++] == '\r' && fill() && buffer[at] == '\n') {
        at++;
      }
    }
    start.setLength(0);
    inLine = fill();
    // Files that were joined may have a byte-order mark, or a Ctrl-Z, where each began or ended.
    if (inLine && (buffer[at] == '\uFEFF' || buffer[at] == '\u001A')) {
      at++;
    }
    return inLine;
  }

  /** Passes what is left of the line. */
  void passRest() throws IOException {
    while (pass(buffer.length) > 0) {}
  }

  /** What has been read of the line, up to a million characters or so. */
  String start() {
    return start.toString();
  }

  @Override
  public int read(char[] target, int from, int most) throws IOException {
    int count = pass(most);
    System.arraycopy(buffer, at - count, target, from, count);
    return count == 0 && most > 0 ? -1 : count;
  }

  @Override
  public void close() {}

  private int pass(int most) throws IOException {
    fill();
    int from = at;
    int limit = at + Math.min(most, end - at);
    while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    start.append(buffer, from, Math.min(at - from, MOST_KEPT - start.length()));
    return at - from;
  }

  private boolean fill() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, text.read(buffer));
    }
    return at < end;
  }
}
