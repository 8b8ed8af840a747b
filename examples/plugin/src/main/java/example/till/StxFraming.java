package example.till;

import dev.unreel.connector.framing.EnvelopeFraming;
import java.nio.ByteBuffer;

/** {@code framing: stx}: the byte 02, a length, the data, and the exclusive or of its bytes. */
final class StxFraming extends EnvelopeFraming {
  private static final byte STX = 2;

  StxFraming() {
    super("stx", /* headerBytes= */ 2, /* trailerBytes= */ 1);
  }

  @Override
  protected void wrap(ByteBuffer data, ByteBuffer header, ByteBuffer trailer) {
    header.put(STX).put((byte) data.remaining());
    byte check = 0;
    while (data.hasRemaining()) {
      check ^= data.get();
    }
    trailer.put(check);
  }

  @Override
  protected int length(ByteBuffer header) {
    return header.get() == STX ? Byte.toUnsignedInt(header.get()) : -1;
  }
}
