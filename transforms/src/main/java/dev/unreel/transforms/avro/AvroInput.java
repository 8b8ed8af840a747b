package dev.unreel.transforms.avro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * A place in Avro binary data, which can be moved back. Reading past the end, or a number of more
 * than 64 bits, raises {@link IndexOutOfBoundsException}.
 */
public final class AvroInput {

  private byte[] bytes = new byte[0];
  private int position;
  private int end;

  public void reset(byte[] data, int from, int to) {
    bytes = data;
    position = from;
    end = to;
  }

  public byte[] array() {
    return bytes;
  }

  public int position() {
    return position;
  }

  public void seek(int index) {
    position = index;
  }

  public int remaining() {
    return end - position;
  }

  /** Passes so many bytes, and gives the index of the first. */
  public int take(long count) {
    int from = position;
    Objects.checkFromIndexSize(from, count, end);
    position += (int) count;
    return from;
  }

  /** An int, a long, a length, or the branch of a union. */
  public long readLong() {
    long zigzag = 0;
    for (int shift = 0; shift < 63; shift += 7) {
      byte next = bytes[Objects.checkIndex(position++, end)];
      zigzag |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return zigzag >>> 1 ^ -(zigzag & 1);
      }
    }
    // A tenth byte has only the last bit to give.
    zigzag |= (long) Objects.checkIndex(bytes[take(1)], 2) << 63;
    return zigzag >>> 1 ^ -(zigzag & 1);
  }

  public boolean readBoolean() {
    return bytes[take(1)] != 0;
  }

  public double readDouble() {
    return Double.longBitsToDouble(AvroBytes.eightAt(bytes, take(Double.BYTES)));
  }

  /** How many elements the next block of an array has; 0 at the array's end. */
  public long readBlock() {
    long count = readLong();
    if (count < 0) {
      readLong();
    }
    return Math.abs(count);
  }

  public byte[] readBytes() {
    int from = take(readLong());
    return Arrays.copyOfRange(bytes, from, position);
  }

  /** A decimal's unscaled value. No bytes at all stand for zero. */
  public BigInteger readUnscaled() {
    int from = take(readLong());
    return from == position ? BigInteger.ZERO : new BigInteger(bytes, from, position - from);
  }

  /** Throws {@link UncheckedIOException} rather than put U+FFFD for bytes that are not UTF-8. */
  public String readString() {
    int from = take(readLong());
    String text = new String(bytes, from, position - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      byte[] again = text.getBytes(StandardCharsets.UTF_8);
      if (!Arrays.equals(again, 0, again.length, bytes, from, position)) {
        throw new UncheckedIOException(new IOException("an Avro string is not UTF-8"));
      }
    }
    return text;
  }
}
