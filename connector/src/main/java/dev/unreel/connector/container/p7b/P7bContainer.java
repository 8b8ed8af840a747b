package dev.unreel.connector.container.p7b;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** P7B images of seven-track tapes: a frame a byte, with the top bit set in a block's first. */
public final class P7bContainer implements ContainerProvider {
  private static final int FIRST = 0x80;
  private static final int MARK = 0b001_111;

  @Override
  public String name() {
    return "p7b";
  }

  @Override
  public BlockReader reader(ImageCursor image) {
    return () -> next(image);
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new P7bWriter(out);
  }

  @Override
  public int longestBlock() {
    return ImageCursor.DAMAGE_BYTES - 1;
  }

  @Override
  public boolean holdsFrames() {
    return true;
  }

  /** Whether a block that starts with these frames is a tape mark, perhaps with its check frame. */
  private static boolean isMark(int length, int first, int second) {
    return length == 1
        ? (first & 0x3F) == MARK
        : length == 2 && (first & 0x7F) == MARK && second == MARK;
  }

  private static @Nullable Block next(ImageCursor image) throws IOException {
    ByteReader in = image.in();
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

  /** Its blocks must be seven-track frames. */
  private static final class P7bWriter extends BlockWriter {
    P7bWriter(OutputStream out) {
      super(out);
    }

    @Override
    public void block(byte[] data, int length) throws IOException {
      if (isMark(length, data[0], length > 1 ? data[1] : 0)) {
        throw new UnreelException(
            "a block of just the frame 17 (octal) would be a tape mark in a P7B image",
            "choose another container, or another 'block-size'");
      }
      littleEndian(data[0] | FIRST, 1);
      bytes(data, 1, length - 1);
    }

    @Override
    public void mark() throws IOException {
      littleEndian(MARK | FIRST, 1);
    }

    @Override
    public long roomFor(int length) {
      return Math.max(1, length);
    }
  }
}
