package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.schemas.source.ControlCharacters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The command's standard streams. What is said through its methods sends no control code.
 *
 * @param interactive whether a person is watching {@code err}, so that a progress bar makes sense
 * @param showsOutput whether {@code out} goes to the screen too
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean interactive, boolean showsOutput) {
  /** The same streams, but a failure to write says that it was standard output's. */
  Terminal named() {
    return new Terminal(
        in, WriteFailure.naming("standard output", out), err, interactive, showsOutput);
  }

  /** Writes text or JSON, and a line end, to standard output. */
  void print(String text) throws IOException {
    printCells(List.of(text));
  }

  /** Writes a line of cells with tabs between them. */
  void printCells(List<String> cells) throws IOException {
    String line = cells.stream().map(ControlCharacters::spelt).collect(Collectors.joining("\t"));
    out.write((line + "\n").getBytes(UTF_8));
    out.flush();
  }

  /** Writes a message to standard error. */
  void tell(String message) {
    err.println((interactive ? ProgressBar.ERASE : "") + ControlCharacters.spelt(message));
  }

  /** Standard output, for UTF-8 that may hold controls. */
  OutputStream lines() {
    return new Lines(out);
  }

  /** Only whole lines are passed on, so that no character is cut in two. */
  private static final class Lines extends OutputStream {
    private final OutputStream out;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    Lines(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      int whole = count;
      while (whole > 0 && bytes[from + whole - 1] != '\n') {
        whole--;
      }
      if (whole > 0) {
        held.write(bytes, from, whole);
        pass();
      }
      held.write(bytes, from + whole, count - whole);
    }

    @Override
    public void close() throws IOException {
      try (out) {
        pass();
      }
    }

    private void pass() throws IOException {
      String text = held.toString(UTF_8);
      held.reset();
      out.write(ControlCharacters.spelt(text).getBytes(UTF_8));
    }
  }
}
