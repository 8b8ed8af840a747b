package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Text that is all ASCII, in 8- or 9-bit codes, eight characters at a time. */
final class AsciiWriter extends QuickWriter {
  static final int PAIR = 0x7F7F;

  /**
   * Up to this length, translating the blanks too costs less than a branch on the text's length.
   */
  private static final int SHORT = 32;

  private static final long BLANKS = ' ' * ByteLanes.EACH;
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  /**
   * What the type fixes.
   *
   * @param pairs the codes of two characters, by those characters
   */
  record Settings(int length, int size, char[] pairs) {
    private static final int ASCII = 0x80;

    /** By the codes of ASCII, so that all the fields in one set keep one table in the cache. */
    private static final Map<String, char[]> TABLES = new ConcurrentHashMap<>();

    /** Null unless each character of ASCII has a code that fits a byte. */
    static @Nullable Settings of(TextType type) {
      CharacterSet set = type.charset();
      if (type.justified() || set.hasSpareBits() || (set.bits() != 8 && set.bits() != 9)) {
        return null;
      }
      char[] codes = new char[ASCII];
      for (int character = 0; character < ASCII; character++) {
        if (set.code(character) >>> Byte.SIZE != 0) {
          return null;
        }
        codes[character] = (char) set.code(character);
      }
      return new Settings(
          type.length(), set.bits(), TABLES.computeIfAbsent(new String(codes), Settings::table));
    }

    private static char[] table(String codes) {
      char[] pairs = new char[PAIR + 1];
      for (int second = 0; second < ASCII; second++) {
        for (int first = 0; first < ASCII; first++) {
          pairs[second << 8 | first] = (char) (codes.charAt(second) << 8 | codes.charAt(first));
        }
      }
      return pairs;
    }
  }

  AsciiWriter(Settings given) {
    super(given);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    Settings type = type();
    // The length has one byte or two, and one that is negative or longer comes out too large.
    int head = (int) ByteLanes.lowFirst(avro, from);
    int second = head >> 7 & 1;
    int count = (head & 0x7F) >> 1 | (head >> 2 & 0x1FC0 & -second);
    if (count > type.length() || (head & (1 | second << 15)) != 0) {
      return UNUSUAL;
    }
    int start = from + 1 + second;
    long seen =
        type.size() == Byte.SIZE && (at & 7) == 0
            ? writeBytes(avro, start, count, data, (int) (at >>> 3))
            : writeBits(avro, start, count, data, at);
    return (seen & ByteLanes.HIGH_BITS) == 0 ? start + count : UNUSUAL;
  }

  /** Gives the union of the characters' bits, as {@link #writeBits} does. */
  private long writeBytes(byte[] avro, int start, int count, byte[] data, int to) {
    Settings type = type();
    long seen = 0;
    if (type.length() <= SHORT) {
      for (int i = 0; i < type.length(); i += Long.BYTES) {
        long text = padded(avro, start + i, count - i);
        seen |= text;
        AvroBytes.putEight(data, to + i, codes(text));
      }
      return seen;
    }
    // Blanks go everywhere first, since a loop of a fixed length ends where it is expected to.
    long blanks = codes(BLANKS);
    for (int i = 0; i < type.length(); i += Long.BYTES) {
      AvroBytes.putEight(data, to + i, blanks);
    }
    int whole = Math.max(0, count - 1) & -Long.BYTES;
    for (int i = 0; i != whole; i += Long.BYTES) {
      long text = ByteLanes.lowFirst(avro, start + i);
      seen |= text;
      AvroBytes.putEight(data, to + i, codes(text));
    }
    long last = padded(avro, start + whole, count - whole);
    AvroBytes.putEight(data, to + whole, codes(last));
    return seen | last;
  }

  private long writeBits(byte[] avro, int start, int count, byte[] data, long at) {
    Settings type = type();
    long seen = 0;
    for (int i = 0; i < type.length(); i += Long.BYTES) {
      long text = padded(avro, start + i, count - i);
      int step = Math.min(Long.BYTES, type.length() - i);
      seen |= text;
      long codes = Long.reverseBytes(codes(text)) >>> -(step << 3);
      ByteLanes.appendBytes(data, at + (long) i * type.size(), step, type.size(), codes);
    }
    return seen;
  }

  /** Eight characters, of which any after the first {@code count} are blanks. */
  private static long padded(byte[] avro, int index, int count) {
    int half = Math.max(0, Math.min(count, Long.BYTES)) << 2;
    long beyond = -1L << half << half;
    return (ByteLanes.lowFirst(avro, index) & ~beyond) | (BLANKS & beyond);
  }

  private long codes(long text) {
    Settings type = type();
    return type.pairs()[(int) text & PAIR]
        | (long) type.pairs()[(int) (text >>> 16) & PAIR] << 16
        | (long) type.pairs()[(int) (text >>> 32) & PAIR] << 32
        | (long) type.pairs()[(int) (text >>> 48) & PAIR] << 48;
  }

  private Settings type() {
    return CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
  }
}
