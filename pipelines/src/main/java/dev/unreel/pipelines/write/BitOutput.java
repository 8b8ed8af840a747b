package dev.unreel.pipelines.write;

import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes runs of bits end to end, whole bytes at a time. */
final class BitOutput {
  private final OutputStream out;
  private byte[] batch = new byte[SpoolWriter.BATCH_BYTES];
  private long held;

  BitOutput(OutputStream out) {
    this.out = out;
  }

  void add(byte[] data, long at, long bits) throws IOException {
    if (held + bits > batch.length * 8L) {
      flush();
      batch =
          held + bits > batch.length * 8L ? Arrays.copyOf(batch, Bits.bytesFor(bits) + 1) : batch;
    }
    Bits.copy(data, at, batch, held, bits);
    held += bits;
  }

  /** Writes the whole bytes, and gives the bits that are left, at the start of a byte of zeros. */
  byte flush() throws IOException {
    int whole = (int) (held >>> 3);
    out.write(batch, 0, whole);
    held &= 7;
    batch[0] = held == 0 ? 0 : (byte) (batch[whole] & 0xFF00 >> held);
    return batch[0];
  }

  /** Writes all the bits, and zeros to fill out their last byte. */
  void finish() throws IOException {
    add(new byte[1], 0, -held & 7);
    flush();
  }
}
