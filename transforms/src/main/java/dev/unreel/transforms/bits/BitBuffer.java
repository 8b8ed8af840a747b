package dev.unreel.transforms.bits;

import java.util.Arrays;

/** A growing run of bits, which can be cut back to an earlier size. */
public final class BitBuffer {
  /** Doubling would leave a small heap no room for the largest record. */
  private static final int MOST_SPARE_BYTES = 1 << 23;

  private byte[] bytes = new byte[1024];
  private long size;

  /** The array behind the buffer, which any write may replace. Bits past the size are zeros. */
  public byte[] array() {
    return bytes;
  }

  /** In bits. */
  public long size() {
    return size;
  }

  /** Cuts the buffer back, or lengthens it with zeros. */
  public void setSize(long bits) {
    if (bits < size) {
      int whole = Bits.bytesFor(bits);
      Bits.put(bytes, bits, (int) (-bits & 7), 0);
      Arrays.fill(bytes, whole, Bits.bytesFor(size), (byte) 0);
    } else if (bits > bytes.length * 8L) {
      bytes =
          Arrays.copyOf(
              bytes,
              Math.max(
                  Bits.bytesFor(bits), bytes.length + Math.min(bytes.length, MOST_SPARE_BYTES)));
    }
    size = bits;
  }

  public void append(byte[] data, long at, long bits) {
    long start = size;
    setSize(start + bits);
    Bits.copy(data, at, bytes, start, bits);
  }

  /** Appends the low {@code bits} of a value. */
  public void append(long value, int bits) {
    appendZeros(bits);
    Bits.put(bytes, size - bits, bits, value);
  }

  public void appendZeros(long bits) {
    setSize(size + bits);
  }

  public void dropFirst(long bits) {
    Bits.copy(bytes, bits, bytes, 0, size - bits);
    setSize(size - bits);
  }

  /** A copy of the bits, filled out to a whole byte with zeros. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, Bits.bytesFor(size));
  }
}
