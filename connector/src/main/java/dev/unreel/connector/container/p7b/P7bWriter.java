package dev.unreel.connector.container.p7b;

import dev.unreel.connector.container.BlockWriter;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.OutputStream;

/** P7B images. Blocks must be seven-track frames. */
final class P7bWriter extends BlockWriter {
  P7bWriter(OutputStream out) {
    super(out);
  }

  @Override
  public void block(byte[] data, int length) throws IOException {
    if (P7bReader.isMark(length, data[0], length > 1 ? data[1] : 0)) {
      throw new UnreelException(
          "a block of just the frame 17 (octal) would be a tape mark in a P7B image",
          "choose another container, or another 'block-size'");
    }
    littleEndian(data[0] | P7bReader.FIRST, 1);
    bytes(data, 1, length - 1);
  }

  @Override
  public void mark() throws IOException {
    littleEndian(P7bReader.MARK | P7bReader.FIRST, 1);
  }

  @Override
  public long roomFor(int length) {
    return Math.max(1, length);
  }
}
