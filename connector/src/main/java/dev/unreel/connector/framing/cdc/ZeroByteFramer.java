package dev.unreel.connector.framing.cdc;

import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.TerminatedFramer;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;

/**
 * CDC's zero-byte records. A line ends in the first word whose low twelve bits are zero. The zero
 * characters before those bits belong to the terminator, which so has from 12 to 66 bits. On a tape
 * in BCD another byte stands for zero; then only whole bytes make the terminator.
 */
final class ZeroByteFramer extends TerminatedFramer {
  static final int BYTE = 12;

  private final int word;
  private final int width;
  private final long zero;

  ZeroByteFramer(FramerSetup setup, long zero) {
    super(setup);
    word = Math.max(BYTE, machine.wordBits());
    this.zero = zero;
    width = zero == 0 ? machine.charset().bits() : BYTE;
  }

  @Override
  protected boolean search(DataWindow window, long room, boolean last) {
    for (long after = word; after <= room; after += word) {
      if (window.peek(after - BYTE, BYTE) == zero) {
        bits = after - BYTE;
        while (bits >= width && window.peek(bits - width, width) == zero) {
          bits -= width;
        }
        tail = after - bits;
        return true;
      }
    }
    bits = room - room % word;
    return false;
  }

  @Override
  protected boolean isShiftedBy(long blockBits) {
    return blockBits % word != 0;
  }

  @Override
  protected boolean takeRest(DataWindow window, long room, RawRecord record) throws IOException {
    if (dropPadding(window)) {
      return false;
    }
    window.take(room, record);
    record.reject(Fault.Kind.SHORT_RECORD, "the " + bound() + " ends before the line's zero byte");
    return true;
  }
}
