package dev.unreel.connector.container.tpc;

import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.BlockWriter;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.connector.container.CountingWriter;
import dev.unreel.connector.container.ImageCursor;
import dev.unreel.connector.input.ByteReader;
import java.io.OutputStream;

/**
 * TPC images. A block is its length in 16 little-endian bits, and its data padded to an even size;
 * length 0 is a tape mark. Nothing in them can bear a length out.
 */
public final class TpcContainer implements ContainerProvider {
  @Override
  public String name() {
    return "tpc";
  }

  @Override
  public BlockReader reader(ImageCursor image) {
    ByteReader in = image.in();
    return () -> {
      if (in.fill(2) < 2) {
        return in.fill(1) == 0 ? null : image.damage(1, "the image ends inside a block's length");
      }
      int length = in.littleShortAt(0);
      return length == 0 ? image.mark(2) : image.block(2, length, length & 1);
    };
  }

  @Override
  public BlockWriter writer(OutputStream out) {
    return new CountingWriter(out, 2, true, false);
  }

  @Override
  public int longestBlock() {
    return 0xFFFF;
  }
}
