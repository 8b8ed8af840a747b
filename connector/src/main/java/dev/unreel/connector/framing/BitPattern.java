package dev.unreel.connector.framing;

import dev.unreel.schemas.storage.Sentinel;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentinel, ready to be compared with data. */
public final class BitPattern {
  public static final BitPattern ZEROS = new BitPattern(new Sentinel(List.of(0), Byte.SIZE));

  private final byte[] pattern;
  private final long bits;

  public BitPattern(Sentinel sentinel) {
    bits = sentinel.bits();
    pattern = new byte[Bits.bytesFor(bits) + Long.BYTES];
    long at = 0;
    for (int code : sentinel.codes()) {
      Bits.put(pattern, at, sentinel.codeBits(), code);
      at += sentinel.codeBits();
    }
  }

  public static @Nullable BitPattern of(@Nullable Sentinel sentinel) {
    return sentinel == null ? null : new BitPattern(sentinel);
  }

  /** ASCII's circumflex, with which ANSI tapes are padded, in a byte of this size. */
  public static BitPattern circumflex(int byteBits) {
    return new BitPattern(new Sentinel(List.of((int) '^'), byteBits));
  }

  public long bits() {
    return bits;
  }

  /** Whether it lies this far ahead, within the {@code room} that is available. */
  public boolean isAt(DataWindow window, long ahead, long room) {
    return ahead + bits <= room && begins(window.data(), window.at() + ahead, bits);
  }

  /** Whether it repeats from this far ahead to the end of the {@code room} that is available. */
  public boolean fills(DataWindow window, long ahead, long room) {
    return fills(window.data(), window.at() + ahead, room - ahead);
  }

  /** Whether these bits hold nothing but the pattern, again and again. */
  public boolean fills(byte[] data, long at, long room) {
    return run(data, at, room) >= room;
  }

  /** How far the pattern repeats from the start of these bits. The last copy may pass their end. */
  long run(byte[] data, long at, long room) {
    long done = 0;
    while (done < room && begins(data, at + done, room - done)) {
      done += bits;
    }
    return done;
  }

  /** Whether these bits start with the pattern, or with as much of it as they have room for. */
  public boolean begins(byte[] data, long at, long room) {
    long count = Math.min(bits, room);
    for (long done = 0; done < count; done += Integer.SIZE) {
      int step = (int) Math.min(Integer.SIZE, count - done);
      if (Bits.get(data, at + done, step) != Bits.get(pattern, done, step)) {
        return false;
      }
    }
    return true;
  }

  public boolean isZeros() {
    return ZEROS.fills(pattern, 0, bits);
  }

  /** Adds this many bits of the pattern, again and again. */
  void repeatInto(BitBuffer buffer, long count) {
    for (long left = count; left > 0; left -= bits) {
      buffer.append(pattern, 0, Math.min(bits, left));
    }
  }
}
