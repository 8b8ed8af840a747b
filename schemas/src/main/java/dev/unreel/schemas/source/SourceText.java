package dev.unreel.schemas.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text of one file, with line feeds for line ends. */
@Internal
public record SourceText(String name, String text) {
  private static final char CONTROL_Z = 0x1A;

  /**
   * Decodes a file as people save it: any Unicode form, Latin-1 or EBCDIC, with any line ends, or
   * as card images with none.
   */
  public static SourceText decode(String name, byte[] bytes) {
    String text = characters(bytes).replace("\r\n", "\n").replace('\r', '\n');
    int end = text.indexOf(CONTROL_Z);
    if (end >= 0 && text.substring(end).replace(CONTROL_Z, ' ').isBlank()) {
      text = text.substring(0, end);
    }
    return new SourceText(
        name, Cards.restored(text.startsWith("\uFEFF") ? text.substring(1) : text));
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

  private static String characters(byte[] bytes) {
    if (Cards.isEbcdic(bytes)) {
      return Cards.decode(bytes);
    }
    if (bytes.length >= 2) {
      int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
      if (mark == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
      if (mark == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
