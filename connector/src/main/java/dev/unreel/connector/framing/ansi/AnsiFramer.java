package dev.unreel.connector.framing.ansi;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.List;

/**
 * The variable formats of ANSI X3.27. In format D, four ASCII digits give a record's length and
 * count themselves. In format S another digit comes first: 0 for a whole record, and 1, 2 or 3 for
 * its first, a middle or its last segment. Circumflexes pad a block.
 */
final class AnsiFramer extends SegmentFramer {

  private static final int NONE = -1;
  static final List<Part> PARTS = List.of(Part.WHOLE, Part.FIRST, Part.MIDDLE, Part.LAST);

  private final int unit;
  private final int digits;
  private final long longest;
  private final BitPattern circumflex;

  AnsiFramer(FramerSetup setup, int digits) {
    super(setup, false);
    unit = unit(machine);
    this.digits = digits;
    longest = setup.longest();
    circumflex = BitPattern.circumflex(unit);
  }

  /** The size of the characters that a control word has, and counts. */
  static int unit(Machine machine) {
    return machine.byteBits() == 9 ? 9 : Byte.SIZE;
  }

  @Override
  protected boolean look(DataWindow window) throws IOException {
    long head = (long) digits * unit;
    while (begin(window)) {
      long room = room(window, head);
      if (end == ENDLESS && circumflex.isAt(window, 0, room)) {
        window.drop(unit, Overhead.PADDING);
      } else if (!dropFill(window, circumflex)) {
        if (room == head
            && (window.peek(0, unit) != 0 || !isPadding(window, room(window, PIECE)))) {
          return control(window, head);
        }
        if (!dropPadding(window)) {
          return damaged("the " + bound() + " ends inside a control word");
        }
      }
    }
    return false;
  }

  /** A control word with one damaged digit still counts if some digit there leads to another. */
  @Override
  protected boolean isControlAt(DataWindow window, long ahead) throws IOException {
    long head = (long) digits * unit;
    if (room(window, ahead + head) < ahead + head || startsSoundly(window, ahead)) {
      return true;
    }
    for (int digit = 0; digit <= 9; digit++) {
      long next = ahead + (long) (number(window, ahead, digit) % 10_000) * unit;
      long room = next < ahead + head ? 0 : room(window, next + head);
      if (room > 0 && (room == next || (room == next + head && startsSoundly(window, next)))) {
        return true;
      }
    }
    return false;
  }

  private boolean startsSoundly(DataWindow window, long ahead) {
    return number(window, ahead, NONE) >= 0 || circumflex.isAt(window, ahead, ahead + unit);
  }

  /** The number in a control word, or {@link #NONE}. One non-digit is read as {@code standIn}. */
  private int number(DataWindow window, long ahead, int standIn) {
    int number = 0;
    int spare = standIn;
    for (int i = 0; i < digits && number >= 0; i++) {
      int digit = (int) window.peek(ahead + (long) i * unit, unit) - '0';
      if (digit < 0 || digit > 9) {
        digit = spare;
        spare = NONE;
      }
      number = digit == NONE ? NONE : number * 10 + digit;
    }
    return number;
  }

  private boolean control(DataWindow window, long head) throws IOException {
    int number = number(window, 0, NONE);
    int part = number / 10_000;
    long bits = (long) (number % 10_000) * unit - head;
    if (bits < 0 || bits > longest || part >= PARTS.size()) {
      return damaged(
          Bits.show(window.data(), window.at(), head, unit)
              + " is not a control word for this file");
    }
    return segment(window, PARTS.get(part), head, bits, 0);
  }
}
