package dev.unreel.schemas.source;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** Source as a mainframe keeps it: in EBCDIC, and in records that have no line ends. */
final class CardImages {
  private static final int WIDTH = 80;
  private static final int SHORT_WIDTH = 72;
  private static final int PREFIX = 4;
  private static final int BLANK = 0x40;
  private static final Charset EBCDIC = Charset.forName("IBM037");

  private CardImages() {}

  /** Whether most bytes are EBCDIC's letters, digits and blank, and its blank is the usual one. */
  static boolean isEbcdic(byte[] bytes) {
    int[] counts = new int[256];
    for (byte code : bytes) {
      counts[code & 0xFF]++;
    }
    int likely = counts[BLANK] + Arrays.stream(counts, 0x81, 0xFA).sum();
    return counts[BLANK] > counts[' '] && likely * 2 > bytes.length;
  }

  /** The text of EBCDIC source, with a line end after each of its records. */
  static String decode(byte[] bytes) {
    return prefixed(bytes)
        .orElseGet(
            () -> {
              String text = new String(bytes, EBCDIC).replace('\u0085', '\n');
              return text.strip().lines().count() > 1 ? text : cut(text);
            });
  }

  /** Cuts text that was translated without line ends into its cards. */
  static String restored(String text) {
    String line = text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    boolean cards = line.length() % WIDTH == 0 && line.contains(" ".repeat(8));
    return cards && line.indexOf('\n') < 0 ? cut(line) : text;
  }

  private static String cut(String text) {
    boolean narrow = text.length() % WIDTH != 0 && text.length() % SHORT_WIDTH == 0;
    int width = narrow ? SHORT_WIDTH : WIDTH;
    if (text.length() % width != 0 && !text.contains(" ".repeat(8))) {
      return text;
    }
    return text.replaceAll("(?s).{" + width + "}", "$0\n");
  }

  /** The lines of a file in which each record has its length before it, if this is one. */
  private static Optional<String> prefixed(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    for (int at = 0; at < bytes.length; ) {
      int length = at + PREFIX <= bytes.length ? buffer.getShort(at) : 0;
      if (length < PREFIX || at + length > bytes.length || buffer.getShort(at + 2) != 0) {
        return Optional.empty();
      }
      text.append(new String(bytes, at + PREFIX, length - PREFIX, EBCDIC)).append('\n');
      at += length;
    }
    return Optional.of(text.toString());
  }
}
