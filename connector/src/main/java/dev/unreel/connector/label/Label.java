package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.packing.SevenTrack;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An IBM or ANSI standard label: 80 characters, of which the first four say what it is. */
public record Label(String text, Code code) {
  static final int LENGTH = 80;

  private static final Pattern KINDS =
      Pattern.compile("(VOL|UVL|HDR|EOF|EOV)[1-9]|(UHL|UTL)\\p{Print}");
  private static final Charset EBCDIC = Charset.forName("IBM037");

  /** What a label is written in. */
  public enum Code {
    EBCDIC,
    ASCII,
    /** Seven-track frames. */
    BCD
  }

  /** The label that a block holds as it is stored, if it holds one. */
  public static @Nullable Label of(@Nullable Block block) {
    if (block == null || !block.isTapeBlock() || block.bits() < LENGTH * 8) {
      return null;
    }
    for (Code code : Code.values()) {
      Label label = new Label(decode(block.data(), code), code);
      // Only ANSI lets a label's block be longer than the label.
      if ((code == Code.ASCII || block.bits() <= (LENGTH + 8) * 8)
          && KINDS.matcher(label.text).lookingAt()) {
        return label;
      }
    }
    return null;
  }

  private static String decode(byte[] data, Code code) {
    byte[] bytes = Arrays.copyOf(data, LENGTH);
    for (int i = 0; code == Code.BCD && i < LENGTH; i++) {
      bytes[i] = (byte) SevenTrack.code(Packing.Frames.TRTCH_ET, bytes[i] & 0x3F);
    }
    String text = new String(bytes, code == Code.ASCII ? StandardCharsets.ISO_8859_1 : EBCDIC);
    return hasLargeSequence(text)
        ? text.substring(0, 32)
            + new String(bytes, 32, 3, StandardCharsets.ISO_8859_1)
            + text.substring(35)
        : text;
  }

  /** Above 9,999, IBM gives a file's number as a question mark and three bytes of binary. */
  private static boolean hasLargeSequence(String text) {
    return text.startsWith("1", 3) && text.startsWith("?\0", 31);
  }

  /** The label as a block holds it. Seven-track frames may have their even parity. */
  byte[] encode(boolean withParity) throws IOException {
    byte[] bytes = text.getBytes(code == Code.ASCII ? StandardCharsets.ISO_8859_1 : EBCDIC);
    int[] frames =
        SevenTrack.frames(
            Packing.Frames.TRTCH_ET, withParity ? Storage.Parity.EVEN : Storage.Parity.NONE);
    for (int i = 0; code == Code.BCD && i < LENGTH; i++) {
      if (frames[bytes[i] & 0xFF] < 0) {
        throw new UnreelException(
            "a seven-track label cannot hold '" + text.charAt(i) + "'",
            "use letters, digits and full stops in its names");
      }
      bytes[i] = (byte) frames[bytes[i] & 0xFF];
    }
    return bytes;
  }

  boolean is(String kind) {
    return text.startsWith(kind);
  }

  boolean isTrailer() {
    return is("EOF") || is("EOV") || is("UTL");
  }

  /** Whether it is the HDR1 that a new tape is given, which describes no file. */
  boolean isDummy() {
    return text.matches("HDR1(0{70}.*| *)");
  }

  /** In label 2: whether its format and lengths are either left blank or make sense. */
  boolean hasSoundFormat() {
    return text.substring(4, 15).matches("[FVUDS ][0-9 ]{10}");
  }

  /** In VOL1: the reel's name. */
  String volume() {
    return field(4, 10);
  }

  /** In label 1: the file's name. */
  String name() {
    return field(4, 21);
  }

  /** In label 1: the name of the set's first reel. */
  String set() {
    return field(21, 27);
  }

  /** In label 1: which of the file's reels this is, or on some IBM tapes which of the set's. */
  long section() {
    return number(27, 31);
  }

  /** In label 1: which of the set's files this is. */
  long sequence() {
    return hasLargeSequence(text) ? text.charAt(33) << 8 | text.charAt(34) : number(31, 35);
  }

  /** In a trailer's label 1: the file's blocks on this reel. IBM adds four high digits. */
  long blockCount() {
    return number(54, 60) + (code == Code.ASCII ? 0 : number(76, 80) * 1_000_000);
  }

  /** Whether {@link #blockCount} agrees with this count, in the digits that it has. */
  boolean counts(long blocks) {
    return blockCount() == blocks || blockCount() == blocks % 1_000_000;
  }

  /** In label 2: the file's format, if it is one of the standard's. */
  @Nullable RecordFormat format(LongUnaryOperator bitsOf) {
    boolean hasAttribute = text.charAt(4) == 'V' && "BSR".indexOf(text.charAt(38)) >= 0;
    String format = text.substring(4, 5) + (hasAttribute ? text.substring(38, 39) : "");
    String framing =
        Providers.of(FramingProvider.class).all().stream()
            .filter(one -> one.labelFormat().equals(format))
            .map(FramingProvider::name)
            .findFirst()
            .orElse(null);
    long block = number(5, 10) > 0 || code == Code.ASCII ? number(5, 10) : number(70, 80);
    return framing == null
        ? null
        : new RecordFormat(framing, bitsOf.applyAsLong(number(10, 15)), bitsOf.applyAsLong(block));
  }

  /** In IBM's label 2: whether the file began on an earlier reel; null if it does not say. */
  @Nullable Boolean followsVolumeSwitch() {
    return switch (field(16, 17)) {
      case "0" -> false;
      case "1" -> true;
      default -> null;
    };
  }

  /** In label 2: the characters before the records of each block. */
  long bufferOffset() {
    return code == Code.ASCII ? number(50, 52) : 0;
  }

  /** In a seven-track label 2: how the data was recorded. */
  Packing.Frames technique() {
    return switch (field(34, 36)) {
      case "T" -> Packing.Frames.TRTCH_T;
      case "ET" -> Packing.Frames.TRTCH_ET;
      case "E" -> Packing.Frames.TRTCH_E;
      case "C" -> Packing.Frames.TRTCH_C;
      default -> Packing.Frames.SIX_BIT;
    };
  }

  private String field(int from, int to) {
    return text.substring(from, to).trim();
  }

  /** A field that is not a number gives 0. */
  private long number(int from, int to) {
    String digits = field(from, to);
    return digits.matches("[0-9]+") ? Long.parseLong(digits) : 0;
  }
}
