package dev.unreel.connector.label;

import dev.unreel.transforms.bits.Bits;
import java.io.IOException;

/** Gathers a stream into chunks of one size. */
final class ChunkWriter {
  private final long size;
  private final byte[] chunk;
  private long filled;

  /** Takes a chunk, which starts its array. */
  interface Taker {
    void take(byte[] chunk, long bits) throws IOException;
  }

  ChunkWriter(long size) {
    this.size = size;
    this.chunk = new byte[Bits.bytesFor(size)];
  }

  /** Gives the taker each chunk that these bits fill. */
  void add(byte[] data, long at, long bits, Taker taker) throws IOException {
    for (long done = 0; done < bits; ) {
      long step = Math.min(bits - done, size - filled);
      Bits.copy(data, at + done, chunk, filled, step);
      filled += step;
      done += step;
      if (filled == size) {
        flush(taker);
      }
    }
  }

  /** Gives the taker what has been gathered, if anything has. */
  void flush(Taker taker) throws IOException {
    if (filled > 0) {
      taker.take(chunk, filled);
      filled = 0;
    }
  }
}
