package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** P7B images of seven-track tapes: a frame a byte, with the top bit set in a block's first. */
final class P7bReader implements BlockReader {
  static final int FIRST = 0x80;
  static final int MARK = 0b001_111;

  private final ByteReader in;
  private final ImageBytes bytes;

  P7bReader(ByteReader in, Ledger ledger) {
    this.in = in;
    this.bytes = new ImageBytes(in, ledger);
  }

  /** Whether a block that starts with these frames is a tape mark, perhaps with its check frame. */
  static boolean isMark(int length, int first, int second) {
    return length == 1
        ? (first & 0x3F) == MARK
        : length == 2 && (first & 0x7F) == MARK && second == MARK;
  }

  @Override
  public @Nullable Block next() throws IOException {
    if (in.fill(1) == 0) {
      return null;
    }
    int first = in.byteAt(0);
    int length = 1;
    while (length < ImageBytes.DAMAGE_BYTES
        && in.fill(length + 1) > length
        && in.byteAt(length) < FIRST) {
      length++;
    }
    if (first < FIRST || length == ImageBytes.DAMAGE_BYTES) {
      return bytes.damage(
          length, "no frame marks the start of a block here, or its end within 1 MiB");
    }
    if (isMark(length, first, length > 1 ? in.byteAt(1) : 0)) {
      return bytes.mark(length);
    }
    if (first == FIRST && in.fill(2) == 1) {
      // Some writers close the last block by starting another.
      bytes.pass(1);
      return null;
    }
    Block block = bytes.read(Block.Kind.DATA, in.position(), length, "");
    block.data()[0] = (byte) (first - FIRST);
    return block;
  }
}
