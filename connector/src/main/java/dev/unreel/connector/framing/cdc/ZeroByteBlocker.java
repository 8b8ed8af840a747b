package dev.unreel.connector.framing.cdc;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** CDC's zero-byte records; {@link ZeroByteFramer} has their layout. */
final class ZeroByteBlocker extends Blocker {
  private static final int BYTE = ZeroByteFramer.BYTE;

  private final int word;
  private final int width;
  private final long zero;

  ZeroByteBlocker(BlockerSetup setup, long zero) {
    super(setup, setup.keepsWithinBlocks(true));
    word = Math.max(BYTE, machine.wordBits());
    width = machine.charset().bits();
    this.zero = zero;
  }

  @Override
  protected @Nullable String problem() {
    for (long after = word; after <= bits; after += word) {
      if (Bits.get(data, at + after - BYTE, BYTE) == zero) {
        return "word %d ends in %s, which would end the line"
            .formatted(after / word, zero == 0 ? "twelve zero bits" : "the 'end-of-record'");
      }
    }
    return overflow(stored());
  }

  @Override
  protected void write() throws IOException {
    long stored = stored();
    makeRoom(stored);
    addData(0, bits);
    long done = bits;
    for (long text = text(); done + width <= text; done += width) {
      out.append(machine.charset().blank(), width);
    }
    out.appendZeros((stored - done) % BYTE);
    for (long bytes = (stored - done) / BYTE; bytes > 0; bytes--) {
      out.append(zero, BYTE);
    }
  }

  /**
   * The line's size with any blanks that fill its last byte, or that keep a last zero character
   * from being read as part of the terminator.
   */
  private long text() {
    int unit = zero == 0 ? width : BYTE;
    boolean joins = bits >= unit && Bits.get(data, at + bits - unit, unit) == zero;
    return roundedUp(bits + (joins ? width : 0), zero == 0 ? 1 : BYTE);
  }

  private long stored() {
    return roundedUp(text() + BYTE, word);
  }
}
