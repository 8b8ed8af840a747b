package dev.unreel.connector.framing.ansi;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.connector.framing.SegmentFramer.Part;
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
public final class AnsiFraming extends FramingProvider {
  public static final AnsiFraming D =
      new AnsiFraming("ansi-d", 4, FramingTrait.ANSI_STANDARD, FramingTrait.UNDIVIDED);
  public static final AnsiFraming S = new AnsiFraming("ansi-s", 5, FramingTrait.ANSI_STANDARD);

  /** The most characters that a control word can count. */
  private static final int MOST_COUNTED = 9999;

  /** How many characters a control word has. */
  private final int digits;

  private AnsiFraming(String name, int digits, FramingTrait... traits) {
    super(name, "length block-length" + MARGIN_KEYS, traits);
    this.digits = digits;
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new AnsiFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new AnsiBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    return machine.byteBits() == Byte.SIZE ? List.of(trial(FramingTrial.Evidence.WEAK)) : List.of();
  }

  @Override
  public String labelFormat() {
    return has(FramingTrait.UNDIVIDED) ? "D" : "S";
  }

  /** In format D, the length counts the control word. */
  @Override
  public long labelLength(long most, long fields, long block) {
    return has(FramingTrait.UNDIVIDED)
        ? Math.min(most + digits * 8L, Math.min(block, MOST_COUNTED * 8L))
        : fields;
  }

  /** The size of the characters that a control word has, and counts. */
  private static int unit(Machine machine) {
    return machine.byteBits() == 9 ? 9 : Byte.SIZE;
  }

  private SegmentBlocker.Shape shape(int unit) {
    long longest = (long) (MOST_COUNTED - digits) * unit;
    return new SegmentBlocker.Shape(unit, digits * unit, longest, 0, !has(FramingTrait.UNDIVIDED));
  }

  private final class AnsiFramer extends SegmentFramer {
    private static final int NONE = -1;

    private final int unit;
    private final BitPattern circumflex;

    AnsiFramer(FramerSetup setup) {
      super(setup, false);
      unit = unit(machine);
      circumflex = BitPattern.circumflex(unit);
      fill = circumflex;
    }

    @Override
    protected boolean look(DataWindow window) throws IOException {
      long head = (long) digits * unit;
      while (begin(window)) {
        long room = room(window, head);
        if (end == ENDLESS && circumflex.isAt(window, 0, room)) {
          window.drop(unit, Overhead.PADDING);
        } else if (!dropFill(window)) {
          if (room == head
              && (window.peek(0, unit) != 0 || !isPadding(window, room(window, PIECE)))) {
            return control(window, head);
          }
          if (!dropPadding(window)) {
            return endsInside("a control word");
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
      if (bits < 0 || bits > longest || part >= Part.BY_CODE.size()) {
        return damaged(
            Bits.show(window.data(), window.at(), head, unit)
                + " is not a control word for this file");
      }
      return segment(window, Part.BY_CODE.get(part), head, bits, 0);
    }
  }

  private final class AnsiBlocker extends SegmentBlocker {

    private final int unit;

    AnsiBlocker(BlockerSetup setup) {
      super(setup, setup.keepsWithinBlocks(false), shape(unit(setup.descriptor().machine())));
      unit = unit(machine);

      fill = BitPattern.circumflex(unit);
    }

    @Override
    protected void segment(Part part, long from, long count) {
      long number = Part.BY_CODE.indexOf(part) * 10_000L + count / unit + digits;
      for (int place = (int) Math.pow(10, digits - 1); place > 0; place /= 10) {
        out.append('0' + number / place % 10, unit);
      }
      addData(from, count);
    }
  }
}
