package dev.unreel.transforms.avro;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of Avro binary data, which can be cut back to an earlier size. */
public final class AvroBuffer {
  private static final int LONGEST_NUMBER = 10;

  private byte[] bytes = new byte[1024];
  private int size;

  /** The array behind the buffer, which any write may replace. */
  public byte[] array() {
    return bytes;
  }

  public int size() {
    return size;
  }

  /** Cuts the buffer back, or takes in bytes that were put straight into {@link #reserve}d room. */
  public void setSize(int newSize) {
    size = newSize;
  }

  /** Makes room for more bytes, and gives the array. */
  public byte[] reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), bytes.length * 2));
    }
    return bytes;
  }

  /** An int, a long, a length, a count, or the branch of a union. */
  public void writeLong(long value) {
    byte[] out = reserve(LONGEST_NUMBER);
    int at = size;
    long zigzag = value << 1 ^ value >> 63;
    for (; (zigzag & ~0x7FL) != 0; zigzag >>>= 7) {
      out[at++] = (byte) (zigzag | 0x80);
    }
    out[at] = (byte) zigzag;
    size = at + 1;
  }

  public void writeBoolean(boolean value) {
    reserve(1)[size++] = (byte) (value ? 1 : 0);
  }

  /** Starts a union of null and something else. */
  public void writePresence(boolean present) {
    reserve(1)[size++] = (byte) (present ? 2 : 0);
  }

  public void writeDouble(double value) {
    size = AvroBytes.putEight(reserve(Long.BYTES), size, Double.doubleToRawLongBits(value));
  }

  /** A decimal's unscaled value, in the fewest bytes. */
  public void writeDecimal(long unscaled) {
    size = AvroBytes.putDecimal(reserve(AvroBytes.ROOM), size, unscaled);
  }

  /** Bytes, or a string in UTF-8. */
  public void writeBytes(byte[] value, int from, int length) {
    writeLong(length);
    writeFixed(value, from, length);
  }

  public void writeBytes(byte[] value) {
    writeBytes(value, 0, value.length);
  }

  /** Bytes with no length before them. */
  public void writeFixed(byte[] value, int from, int length) {
    System.arraycopy(value, from, reserve(length), size, length);
    size += length;
  }

  /** Puts a number before what was written from this index on, as a count that came late. */
  public void insertLong(int index, long value) {
    int end = size;
    writeLong(value);
    System.arraycopy(bytes, index, bytes, index + size - end, end - index);
    int whole = size;
    size = index;
    writeLong(value);
    size = whole;
  }

  /** The string that was written at this index. */
  public String stringAt(int index) {
    return new String(bytes, endOfLongAt(index), (int) longAt(index), StandardCharsets.UTF_8);
  }

  /** The unscaled value of the decimal that was written at this index. */
  public BigInteger unscaledAt(int index) {
    return new BigInteger(bytes, endOfLongAt(index), (int) longAt(index));
  }

  /** The number that was written at this index. */
  public long longAt(int index) {
    long zigzag = 0;
    for (int i = index, shift = 0; i < endOfLongAt(index); i++, shift += 7) {
      zigzag |= (bytes[i] & 0x7FL) << shift;
    }
    return zigzag >>> 1 ^ -(zigzag & 1);
  }

  /** The index after the number that was written at this one. */
  public int endOfLongAt(int index) {
    int last = index;
    while (bytes[last] < 0) {
      last++;
    }
    return last + 1;
  }

  /** The double that was written at this index. */
  public double doubleAt(int index) {
    return Double.longBitsToDouble(AvroBytes.eightAt(bytes, index));
  }
}
