package dev.unreel.connector.framing;

import dev.unreel.transforms.bits.Bits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The buffers through which one thread calls an {@link EnvelopeFraming}. Sizes are in bits. */
final class Envelope {
  final long headerBits;
  final long trailerBits;

  private final EnvelopeFraming framing;
  private final ByteBuffer header;
  private final ByteBuffer trailer;
  private ByteBuffer data = ByteBuffer.allocate(0);

  Envelope(EnvelopeFraming framing) {
    this.framing = framing;
    headerBits = framing.headerBytes * 8L;
    trailerBits = framing.trailerBytes * 8L;
    header = ByteBuffer.allocate(framing.headerBytes);
    trailer = ByteBuffer.allocate(framing.trailerBytes);
  }

  /** The size of the data that the header at this place announces; negative if it is none. */
  long length(byte[] source, long at) {
    Bits.copy(source, at, header.array(), 0, headerBits);
    return framing.length(reset(header)) * 8L;
  }

  /** Makes the header and trailer of these bits, which zeros fill out to a byte. */
  void wrap(byte[] source, long at, long bits) {
    int bytes = Bits.bytesFor(bits);
    data = data.capacity() < bytes ? ByteBuffer.allocate(bytes + bytes / 2) : data;
    Arrays.fill(data.array(), (int) (bits / 8), bytes, (byte) 0);
    Bits.copy(source, at, data.array(), 0, bits);
    Arrays.fill(header.array(), (byte) 0);
    Arrays.fill(trailer.array(), (byte) 0);
    framing.wrap(reset(data).limit(bytes), reset(header), reset(trailer));
  }

  /** Whether the header and trailer at this place are those of the data between them. */
  boolean isSound(byte[] source, long at, long bits) {
    wrap(source, at + headerBits, bits);
    return isAt(header(), source, at) && isAt(trailer(), source, at + headerBits + bits);
  }

  byte[] header() {
    return header.array();
  }

  byte[] trailer() {
    return trailer.array();
  }

  private static boolean isAt(byte[] expected, byte[] source, long at) {
    for (int i = 0; i < expected.length; i++) {
      if ((byte) Bits.get(source, at + i * 8L, Byte.SIZE) != expected[i]) {
        return false;
      }
    }
    return true;
  }

  private static ByteBuffer reset(ByteBuffer buffer) {
    return buffer.clear().order(ByteOrder.BIG_ENDIAN);
  }
}
