package dev.unreel.connector.framing.bare;

import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import java.io.IOException;

/**
 * Warns of a flat file that is read as fixed records, but starts as another framing does. Text
 * takes any bytes, so such a file may well be read without a single reject.
 */
final class FramingCheck {
  private static final int RDW_BITS = 32;
  private static final int RDWS_FOLLOWED = 4;

  private static final int LONGEST_RECORD = 0x7FFF;

  /** INMR01 in EBCDIC, which follows the two bytes of the first segment's header. */
  private static final long XMIT_HEADER = 0xC9D5_D4D9_F0F1L;

  private FramingCheck() {}

  /** Looks at the start of a file, and consumes nothing. */
  static void ofFixed(DataWindow window, Layout layout, Ledger ledger) throws IOException {
    if (layout.machine().byteBits() != Byte.SIZE
        || window.available(Long.SIZE) < Long.SIZE
        || !window.isFlat()) {
      return;
    }
    if (window.peek(16, 48) == XMIT_HEADER) {
      ledger.warn(
          Diagnostic.of(
                  "it is a TSO XMIT file, whose headers were read as data",
                  "take the data set out of it first, with RECEIVE")
              .toString());
    } else if (startsWithText(layout) && hasRdws(window)) {
      ledger.warn(
          Diagnostic.of(
                  "it starts with record descriptor words, which were read as data",
                  "set 'framing: v', or 'framing: vb' if it has blocks")
              .toString());
    }
  }

  private static boolean startsWithText(Layout layout) {
    Field first = layout.record();
    while (!first.members().isEmpty()) {
      first = first.members().get(0);
    }
    return first.isOutput() && first.type() != null && first.type().isText();
  }

  private static boolean hasRdws(DataWindow window) throws IOException {
    long at = 0;
    for (int i = 0; i < RDWS_FOLLOWED; i++) {
      long available = window.available(at + RDW_BITS);
      if (available < at + RDW_BITS) {
        return available == at;
      }
      long bytes = window.peek(at, 16);
      if (bytes < RDW_BITS / Byte.SIZE || bytes > LONGEST_RECORD || window.peek(at + 16, 16) != 0) {
        return false;
      }
      at += bytes * Byte.SIZE;
    }
    return true;
  }
}
