package dev.unreel.connector.container.p7b;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** P7B images of seven-track tapes: a frame a byte, with the top bit set in a block's first. */
final class P7bReader implements BlockReader {
  static final int FIRST = 0x80;
  static final int MARK = 0b001_111;

  private final ByteReader in;
  private final ImageCursor image;

  P7bReader(ImageCursor image) {
    this.in = image.in();
    this.image = image;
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
    while (length < ImageCursor.DAMAGE_BYTES
        && in.fill(length + 1) > length
        && in.byteAt(length) < FIRST) {
      length++;
    }
    if (first < FIRST || length == ImageCursor.DAMAGE_BYTES) {
      return image.damage(
          length, "no frame marks the start of a block here, or its end within 1 MiB");
    }
    if (isMark(length, first, length > 1 ? in.byteAt(1) : 0)) {
      return image.mark(length);
    }
    if (first == FIRST && in.fill(2) == 1) {
      // Some writers close the last block by starting another.
      image.pass(1);
      return null;
    }
    Block block = image.block(0, length, 0);
    block.data()[0] = (byte) (first - FIRST);
    return block;
  }
}
