package dev.unreel.connector.packing;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The frames of seven-track tapes. From the top, a frame's bits are called B, A, 8, 4, 2, 1. */
public final class SevenTrack {
  /** EBCDIC's blank. */
  public static final int BLANK = 0x40;

  private static final int A_ALONE = 0b01_0000;

  private SevenTrack() {}

  /** The parity that most frames of these blocks have; null if none of them has a parity bit. */
  public static Storage.@Nullable Parity parityOf(BlockReader blocks, Predicate<Block> counts)
      throws IOException {
    int seen = 0;
    long odd = 0;
    long frames = 0;
    for (Block block; (block = blocks.next()) != null; ) {
      int length =
          block.is(Block.Kind.DAMAGE) || !counts.test(block) ? 0 : (int) (block.bits() / 8);
      for (int i = 0; i < length; i++) {
        seen |= block.data()[i];
        odd += Integer.bitCount(block.data()[i] & 0x7F) & 1;
      }
      frames += length;
    }
    return (seen & 0x40) == 0 ? null : majority(odd, frames);
  }

  static Storage.Parity majority(long odd, long frames) {
    return odd * 2 >= frames ? Storage.Parity.ODD : Storage.Parity.EVEN;
  }

  /** The data that six bits stand for. */
  public static int code(Packing.Frames mode, int frame) {
    return switch (mode) {
      case SIX_BIT, TRTCH_C -> frame;
      case TRTCH_T -> translated(frame);
      // An even frame with no bits could not be seen on the tape, so the blank is written as A.
      case TRTCH_ET -> frame == A_ALONE ? BLANK : translated(frame);
      case TRTCH_E -> restored(frame);
    };
  }

  /** The frame of each code, with this parity; -1 for a code that has none. */
  public static int[] frames(Packing.Frames mode, Storage.Parity parity) {
    int[] frames = new int[1 << mode.dataBits()];
    Arrays.fill(frames, -1);
    // Where two frames give one code, as for the even blank, the later is the one that is written.
    for (int frame = 0; frame < 1 << 6; frame++) {
      boolean odd = Integer.bitCount(frame) % 2 == 1;
      boolean checked = parity != Storage.Parity.NONE && odd != (parity == Storage.Parity.ODD);
      frames[code(mode, frame)] = frame | (checked ? 0x40 : 0);
    }
    return frames;
  }

  /** The EBCDIC of a BCD character. Both codes are built from the zone and digit rows of a card. */
  private static int translated(int frame) {
    int zone = 3 - (frame >> 4);
    int digit = frame & 0xF;
    if (digit == 0) {
      return new int[] {0x50, 0x60, 0x7A, BLANK}[zone];
    }
    return digit == 10 ? 0xC0 | zone << 4 : restored(zone << 4 | digit);
  }

  /** The one upper-case EBCDIC graphic that ends in these six bits. */
  private static int restored(int low) {
    int digit = low & 0xF;
    boolean alphanumeric = low == 0x30 || (digit >= 1 && digit <= 9 && low != 0x21);
    return (alphanumeric ? 0xC0 : 0x40) | low;
  }
}
