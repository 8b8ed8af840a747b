package dev.unreel.connector.container;

import java.io.IOException;
import java.io.OutputStream;

/** The containers that put a count before each block, and use a count of zero as a tape mark. */
public final class CountingWriter extends BlockWriter {
  private final int countBytes;
  private final boolean evened;
  private final boolean repeated;

  /** Blocks may be {@code evened} in size, and their count {@code repeated} after them. */
  public CountingWriter(OutputStream out, int countBytes, boolean evened, boolean repeated) {
    super(out);
    this.countBytes = countBytes;
    this.evened = evened;
    this.repeated = repeated;
  }

  @Override
  public void block(byte[] data, int length) throws IOException {
    littleEndian(length, countBytes);
    bytes(data, 0, length);
    littleEndian(0, evened ? length & 1 : 0);
    littleEndian(length, repeated ? countBytes : 0);
  }

  @Override
  public void mark() throws IOException {
    littleEndian(0, countBytes);
  }

  @Override
  public long roomFor(int length) {
    return (long) length
        + (evened ? length & 1 : 0)
        + countBytes * (repeated && length > 0 ? 2L : 1L);
  }
}
