package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import java.util.Arrays;

/** Translates UTF-8 by table, where each character is below U+0800, has one code, and fits. */
final class TextWriter implements ValueWriter {
  private static final int TWO_BYTES = 0x800;

  private final CharacterSet charset;
  private final int size;
  private final int blank;
  private final int[] ascii = new int[0x80];
  private final ValueWriter generic;

  TextWriter(TextType type, ValueWriter generic) {
    this.charset = type.charset();
    this.size = charset.bits();
    this.blank = charset.blank();
    this.generic = generic;
    Arrays.setAll(ascii, charset::code);
  }

  static boolean suits(TextType type) {
    return !type.justified() && type.charset().blank() != CharacterSet.NONE;
  }

  @Override
  public long bitsNeeded(AvroInput in) {
    return generic.bitsNeeded(in);
  }

  @Override
  public void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks) {
    int mark = in.position();
    int from = in.take(in.readLong());
    boolean bytes = size == 8 && !charset.hasSpareBits() && (at & 7) == 0;
    if (!(bytes
            && writeAscii(
                in.array(), from, in.position() - from, data, (int) (at >>> 3), (int) (bits >>> 3)))
        && !writeAny(in.array(), from, in.position(), data, at, charset.codesIn(bits))) {
      in.seek(mark);
      generic.write(in, data, at, bits, remarks);
    }
  }

  private boolean writeAscii(byte[] text, int from, int length, byte[] data, int to, int room) {
    if (length > room) {
      return false;
    }
    int seen = 0;
    for (int i = 0; i < length; i++) {
      int code = ascii[text[from + i] & 0x7F];
      seen |= code | text[from + i];
      data[to + i] = (byte) code;
    }
    Arrays.fill(data, to + length, to + room, (byte) blank);
    return seen >= 0;
  }

  private boolean writeAny(byte[] text, int from, int end, byte[] data, long at, long room) {
    int next = from;
    long offset = charset.offset(0);
    long codes = 0;
    int held = 0;
    for (long i = 0; i < room; i++) {
      int code = blank;
      if (next < end) {
        int first = text[next++];
        boolean pair =
            (first & 0xE0) == 0xC0
                && (first & 0x1E) != 0
                && next < end
                && (text[next] & 0xC0) == 0x80;
        code =
            first >= 0
                ? ascii[first]
                : pair
                    ? charset.code((first << 6 | (text[next++] & 0x3F)) & (TWO_BYTES - 1))
                    : CharacterSet.NONE;
      }
      if (code == CharacterSet.NONE) {
        return false;
      }
      int width = charset.hasSpareBits() ? (int) (charset.offset(i + 1) - offset) : size;
      codes = codes << width | (long) code << (width - size);
      held += width;
      offset += width;
      if (i == room - 1 || held > Integer.SIZE || charset.hasSpareBits()) {
        Bits.put(data, at + offset - held, held, codes);
        held = 0;
      }
    }
    return next == end;
  }
}
