package dev.unreel.connector.framing.gcos;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.layout.Layout;
import java.io.IOException;
import java.util.List;

/**
 * The GCOS standard system format. Each size is in words, and leaves out its own control word. On
 * disk, and so in a flat file, every block fills 320 words. The mode is the last serial number.
 *
 * <pre>
 * block    serial number 18 | size 18
 * record   size 18 | bytes in last word 2 | file mark 4 | segment 2 | media 4 | report 6
 * </pre>
 */
final class GcosFramer extends SegmentFramer {
  static final int WORD = 36;
  static final int HALF = 18;
  static final int BYTE = 9;
  static final long DISK_BLOCK = 320 * WORD;
  static final int END_OF_FILE = 0xF;
  private static final int TIME_SHARING_HEADER = 8;
  static final List<Part> PARTS = List.of(Part.WHOLE, Part.FIRST, Part.MIDDLE, Part.LAST);

  GcosFramer(FramerSetup setup) {
    super(setup, false);
  }

  @Override
  protected boolean look(DataWindow window) throws IOException {
    long blockStart = -1;
    while (true) {
      if (window.position() >= end) {
        if (!nextBlock(window)) {
          return false;
        }
        blockStart = window.position();
        continue;
      }
      if (room(window, WORD) < WORD) {
        return damaged("the data ends inside a block");
      }
      long bits = window.peek(0, HALF) * WORD;
      long lastBytes = window.peek(HALF, 2);
      long mark = window.peek(20, 4);
      Part part = PARTS.get((int) window.peek(24, 2));
      if (bits == 0 && mark == END_OF_FILE) {
        endFile(window, WORD);
      } else if (bits == 0 && mark != 0) {
        window.drop(WORD, Overhead.FRAMING);
      } else if (part == Part.WHOLE
          && window.peek(26, 4) == TIME_SHARING_HEADER
          && room(window, WORD + bits) == WORD + bits) {
        if (window.position() != blockStart) {
          ledger.warnOnce(
              "header",
              "a record among the others is marked as a time-sharing header, and was not read");
        }
        window.drop(WORD + bits, Overhead.HEADER);
      } else {
        long unused = bits == 0 || lastBytes == 0 ? 0 : WORD - lastBytes * BYTE;
        return segment(window, part, WORD, bits - unused, unused);
      }
    }
  }

  private boolean nextBlock(DataWindow window) throws IOException {
    if (!begin(window)) {
      return false;
    }
    if (end == ENDLESS) {
      end = window.position() + DISK_BLOCK;
    }
    long stored = room(window, Layout.LARGEST_RECORD);
    if (stored < WORD) {
      return dropPadding(window) || damaged("the data ends inside a block's control word");
    }
    // On tape, a tape mark may end the file instead.
    markIsDue = window.isFlat();
    long serial = window.peek(0, HALF);
    long length = (window.peek(HALF, HALF) + 1) * WORD;
    // Disk blocks end in stale words; on tape, at most one word evens a block out.
    boolean stale = window.isFlat() ? length > WORD : stored - length <= WORD;
    if (length > stored || !(stale || BitPattern.ZEROS.fills(window, length, stored))) {
      return damaged(
          "a block of " + size(stored) + " has a control word that says " + size(length));
    }
    if (mode > 0 && serial > mode + 1) {
      ledger.warnOfLoss("block number " + serial + " follows number " + mode);
      noteGap();
    } else if (serial > 1 && mode == 0) {
      ledger.warn("its first block has the number " + serial + ", so earlier ones may be missing");
    } else if (serial > 1 && serial <= mode) {
      ledger.warn(
          "block number %d follows number %d, and may repeat records".formatted(serial, mode));
    }
    mode = serial;
    slack = stored - length;
    end = window.position() + length;
    window.drop(WORD, Overhead.FRAMING);
    return true;
  }
}
