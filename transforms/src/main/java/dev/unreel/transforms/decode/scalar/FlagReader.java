package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.bits.Bits;

/** Reads one bit as a boolean. */
final class FlagReader extends QuickReader {
  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    out[to] = (byte) Bits.get(data, at, 1);
    return to + 1;
  }
}
