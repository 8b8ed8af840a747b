package dev.unreel.connector.container;

import dev.unreel.schemas.api.Experimental;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the blocks and tape marks of one image. It neither buffers nor closes its stream. */
@Experimental
public abstract class BlockWriter {
  private final OutputStream out;
  private long size;

  protected BlockWriter(OutputStream out) {
    this.out = out;
  }

  /**
   * Writes the first {@code length} bytes, at least one and no more than the container allows, as a
   * block.
   */
  public abstract void block(byte[] data, int length) throws IOException;

  public abstract void mark() throws IOException;

  /** The most bytes of the image that a block of this length takes; a mark's length is 0. */
  public abstract long roomFor(int length);

  /** How many bytes have been written. */
  public final long size() {
    return size;
  }

  protected final void bytes(byte[] data, int from, int count) throws IOException {
    out.write(data, from, count);
    size += count;
  }

  /** Writes the low bytes of a number, the lowest first. */
  protected final void littleEndian(long value, int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      out.write((int) (value >>> (i * Byte.SIZE)));
    }
    size += bytes;
  }
}
