package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.schemas.error.UnreelException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A file of text, and its encoding.
 *
 * @param start the size of its byte-order mark
 */
record TextFile(Input input, String encoding, int start) implements Serializable {
  static final long TO_THE_END = Long.MAX_VALUE;

  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /**
   * Finds the encoding: by a byte-order mark, else by the user's choice, else by the zero bytes of
   * UTF-16. Failing those it is UTF-8.
   */
  static TextFile of(Input input, byte[] sample, @Nullable Charset given) {
    for (String name : MARKED) {
      byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
      if (sample.length >= mark.length
          && Arrays.equals(sample, 0, mark.length, mark, 0, mark.length)) {
        return new TextFile(input, name, mark.length);
      }
    }
    boolean wide = sample.length >= 2 && (sample[0] == 0) != (sample[1] == 0);
    String found = !wide ? "UTF-8" : sample[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    return new TextFile(input, given != null ? given.name() : found, 0);
  }

  String name() {
    return input.name();
  }

  /** Names one of its lines. */
  String place(long line) {
    return String.format(Locale.ROOT, "%s, line %,d", name(), line);
  }

  String decodeSample(byte[] sample) {
    return new String(sample, start, sample.length - start, Charset.forName(encoding));
  }

  /** Whether it is worth cutting, and its lines and quotes can be found in its bytes. */
  boolean canSplit(long splitBytes) throws IOException {
    if (input.size() <= splitBytes
        || !encoding.matches("UTF-8|US-ASCII|ISO-8859-\\d+|windows-125\\d")) {
      return false;
    }
    try (ByteReader in = ByteReader.open(input)) {
      return in.canSeek();
    }
  }

  /** Its bytes after any mark, each as one character. */
  Reader bytes() throws IOException {
    return new BufferedReader(
        new InputStreamReader(stream(start, TO_THE_END), StandardCharsets.ISO_8859_1));
  }

  /** The characters of some text from {@link #bytes}. */
  String decode(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) >= 0x80) {
        return new String(raw.getBytes(StandardCharsets.ISO_8859_1), Charset.forName(encoding));
      }
    }
    return raw;
  }

  /**
   * The text between two bytes. Reading throws {@link CharacterCodingException} rather than guess.
   */
  BufferedReader text(long from, long to) throws IOException {
    return new BufferedReader(
        new InputStreamReader(stream(from, to), Charset.forName(encoding).newDecoder()), 1 << 16);
  }

  /** The error for text that is not in the encoding, with the line that shows it. */
  IOException undecodable() throws IOException {
    long number = 1;
    try (Reader text = new InputStreamReader(stream(start, TO_THE_END), Charset.forName(encoding));
        Reader buffered = new BufferedReader(text)) {
      for (int last = 0, next; (next = buffered.read()) >= 0 && next != '\uFFFD'; last = next) {
        number += next == '\r' || (next == '\n' && last != '\r') ? 1 : 0;
      }
    }
    return new UnreelException(
        place(number),
        "the text is not " + encoding,
        "name its encoding, as in --encoding windows-1252");
  }

  private InputStream stream(long from, long to) throws IOException {
    ByteReader in = ByteReader.open(input);
    if (in.canSeek()) {
      in.seek(from);
    } else {
      in.skip(from);
    }
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] target, int at, int count) throws IOException {
        int read = in.read(target, at, (int) Math.min(count, to - in.position()));
        return read == 0 && count > 0 ? -1 : read;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }
}
