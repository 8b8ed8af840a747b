package dev.unreel.connector.framing.univac;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.remark.Remark;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The Univac 1100's System Data Format, in which a word before each image counts its words.
 *
 * <pre>
 * data      0 | size 11 | the rest 24
 * control   type 6, from octal 40 | size 6 | the rest 24
 * </pre>
 *
 * <p>The last sixth of a label's word is 1 if the images are in ASCII, and 0 if in Fieldata.
 */
final class UnivacFramer extends SegmentFramer {
  static final int WORD = 36;
  static final int SIXTH = 6;
  static final int FIRST_CONTROL = 0b100_000;
  static final int CONTINUATION = 0b101_001;
  private static final int END_OF_REEL = 0b101_100;
  private static final int LABEL = 0b101_000;
  private static final int CHANGE_OF_SET = 0b100_010;
  static final int END_OF_FILE = 0b111_111;

  /** The set that the file names for its images, if that is not the descriptor's. */
  private @Nullable String otherSet;

  UnivacFramer(FramerSetup setup) {
    super(setup, true);
    markIsDue = true;
  }

  @Override
  protected boolean hasBareLengths() {
    return true;
  }

  @Override
  protected boolean look(DataWindow window) throws IOException {
    while (begin(window)) {
      if (room(window, WORD) < WORD) {
        if (dropPadding(window)) {
          continue;
        }
        return damaged("the " + bound() + " ends inside a control word");
      }
      long type = window.peek(0, SIXTH);
      boolean data = type < FIRST_CONTROL;
      long bits = (data ? window.peek(0, 2 * SIXTH) : window.peek(SIXTH, SIXTH)) * WORD;
      long whole = WORD + bits;
      if (data || type == CONTINUATION) {
        if (data && otherSet != null) {
          ledger.remarks().add(Remark.OTHER_CHARSET, otherSet, 1);
        }
        markIsDue = true;
        boolean continued =
            window.available(whole + WORD) == whole + WORD
                && window.peek(whole, SIXTH) == CONTINUATION;
        return segment(window, Part.of(data, !continued), WORD, bits, 0);
      }
      if (type == END_OF_FILE) {
        endFile(window, WORD);
      } else if (type == END_OF_REEL && !window.isFlat()) {
        window.drop(window.blockEnd() - window.position(), Overhead.PADDING);
      } else if (room(window, whole) == whole) {
        if (type == LABEL || type == CHANGE_OF_SET) {
          boolean ascii = window.peek(WORD - SIXTH, SIXTH) == 1;
          boolean sixths = machine.charset().bits() == SIXTH;
          otherSet = ascii != sixths ? null : ascii ? "ascii9" : "fieldata";
        } else if (type == FIRST_CONTROL && !BitPattern.ZEROS.fills(window, WORD, whole)) {
          ledger.warnOnce(
              "bypass", "images that are marked to be bypassed hold data, and were not read");
        }
        window.drop(whole, Overhead.FRAMING);
      } else {
        return damaged("the " + bound() + " ends inside a control image");
      }
    }
    return false;
  }
}
