package dev.unreel.schemas.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of one file, with line feeds for line ends.
 *
 * @param guessed whether its bytes were no Unicode, and were taken to be Latin-1
 */
@Internal
public record SourceText(String name, String text, boolean guessed) {
  private static final char CONTROL_Z = 0x1A;

  /** The marks that Markdown puts around code, and that are copied with it. */
  private static final Pattern FENCED =
      Pattern.compile("(?s)(\\s*+)```[\\w/-]*+ *+(\n.*\n) *+```\\s*+");

  /** A terminal's code for a colour, as a highlighter or a saved session has it. */
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+[mK]");

  public SourceText(String name, String text) {
    this(name, text, false);
  }

  /** The bytes of a file, or enough of them for {@link #decode} to refuse it. */
  public static byte[] bytes(InputStream in) throws IOException {
    return in.readNBytes(Limit.FILE_BYTES.most() + 1);
  }

  /**
   * Decodes a file as people save it: any Unicode form, Latin-1 or EBCDIC, with any line ends, or
   * as card images with none.
   */
  public static SourceText decode(String name, byte[] bytes) {
    Limit.FILE_BYTES.check(bytes.length, new Location(name, 0));
    Optional<String> known = characters(bytes);
    String text =
        known
            .orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1))
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    int end = text.indexOf(CONTROL_Z);
    if (end >= 0 && text.substring(end).replace(CONTROL_Z, ' ').isBlank()) {
      text = text.substring(0, end);
    }
    text = CardImages.restored(withoutColours(text.replaceFirst("^\uFEFF++", "")));
    Matcher fenced = FENCED.matcher(text);
    SourceText source =
        new SourceText(
            name, fenced.matches() ? fenced.group(1) + fenced.group(2) : text, known.isEmpty());
    source.checkLines();
    return source;
  }

  /** A data file that is part of this module, named by its path under {@code dev/unreel}. */
  public static SourceText builtIn(String path) {
    try (InputStream in = SourceText.class.getResourceAsStream("/dev/unreel/" + path)) {
      return decode(path, Objects.requireNonNull(in, path).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Location line(int line) {
    return new Location(name, line);
  }

  /** A literal may hold such a code, but only one that is not source can start a line. */
  private static String withoutColours(String text) {
    return text.lines().anyMatch(line -> line.stripLeading().startsWith("\u001B["))
        ? COLOUR.matcher(text).replaceAll("")
        : text;
  }

  private void checkLines() {
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      Limit.LINES.check(++number, line(0));
      Limit.LINE_CHARACTERS.check(lines.next().length(), line(number));
    }
  }

  /** The text, if the bytes show how it is encoded. */
  private static Optional<String> characters(byte[] bytes) {
    if (CardImages.isEbcdic(bytes)) {
      return Optional.of(CardImages.decode(bytes));
    }
    int first = bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
    if (first == 0xFEFF || first == 0xFFFE0000) {
      return Optional.of(new String(bytes, Charset.forName("UTF-32")));
    }
    if (bytes.length >= 2) {
      int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
      if (mark == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
        return Optional.of(new String(bytes, StandardCharsets.UTF_16BE));
      }
      if (mark == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
        return Optional.of(new String(bytes, StandardCharsets.UTF_16LE));
      }
    }
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notUnicode) {
      return Optional.empty();
    }
  }
}
