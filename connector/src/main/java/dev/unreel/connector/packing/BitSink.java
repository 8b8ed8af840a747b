package dev.unreel.connector.packing;

import dev.unreel.transforms.bits.Bits;

/** Gathers bits end to end, in an array that it uses again and again. */
final class BitSink {
  private byte[] data = new byte[0];
  private int size;
  private long pending;
  private int pendingBits;

  /** Starts again, with room for this many bits. */
  void reset(long room) {
    int needed = Bits.bytesFor(room) + Long.BYTES;
    data = data.length < needed ? new byte[needed] : data;
    size = 0;
    pendingBits = 0;
  }

  /** Appends a value of up to 56 bits. */
  void add(long value, int bits) {
    pending = pending << bits | value;
    int held = pendingBits + bits;
    Bits.putLongAt(data, size, pending << -held);
    size += held >>> 3;
    pendingBits = held & 7;
  }

  long bits() {
    return size * 8L + pendingBits;
  }

  byte[] data() {
    data[size] = (byte) (pending << (8 - pendingBits));
    return data;
  }
}
