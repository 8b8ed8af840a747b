package dev.unreel.connector.framing;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.storage.Blocking;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all framings share: the block that bounds a record, and what damage costs. The block is a
 * tape block, one that the data or the descriptor marks out, or, where records span blocks, the
 * whole file. Its end is the only sure boundary, so damage is rejected up to there.
 */
public abstract class BoundedFramer implements Framer {
  protected static final long ENDLESS = Long.MAX_VALUE;

  /** The most bits in one reject of a damaged range. */
  protected static final long PIECE = 1 << 23;

  /** More than a packing or a drive can add. */
  private static final long BEYOND_PADDING = 1 << 10;

  protected final Machine machine;
  protected final Ledger ledger;
  protected final RecordSize recordSize;

  /** The most bits that a variable record may have. */
  protected final long longest;

  /** What pads a block, if anything in particular does. */
  protected @Nullable BitPattern fill;

  /** The window position at which the current block's records end. */
  protected long end;

  /** The bits of padding after {@link #end}. */
  protected long slack;

  /**
   * Any other state that a framing keeps between records, which a checkpoint saves. It starts as 0.
   */
  protected long mode;

  /** Whether the data has yet to be closed by an end-of-file mark. */
  protected boolean markIsDue;

  private final boolean spanning;
  private final boolean trusting;
  private final long flatBlock;
  private final Blocking.AfterEnd afterEnd;
  private final Margins margins;
  private final TextExpander expander;
  private @Nullable String damage;
  private boolean afterGap;
  private boolean resumed = true;

  private boolean suspect;
  private long position;

  /** Where the last run of fill bytes ended in data. Records before there need not search again. */
  private long fillEnd = -1;

  /** The records up to this window position are plain. */
  private long plainEnd;

  protected BoundedFramer(FramerSetup setup, boolean usuallySpans) {
    Framing framing = setup.framing();
    machine = setup.size().layout().machine();
    ledger = setup.ledger();
    recordSize = setup.size();
    longest = framing.length() > 0 ? framing.length() : Layout.LARGEST_RECORD;
    fill = BitPattern.of(framing.blocking().fill());
    spanning = framing.blocking().spans(usuallySpans);
    trusting = framing.blocking().trusting();
    flatBlock = framing.blocking().length();
    afterEnd = framing.blocking().afterEnd();
    margins = framing.margins();
    expander = new TextExpander(machine.charset(), framing.runs());
  }

  /** Makes the next record, or calls {@link #damaged}. False if it made none. */
  protected abstract boolean find(DataWindow window, RawRecord record) throws IOException;

  /**
   * How many of the next {@code bits}, which are sound and within the block, are plain records:
   * those that {@link #find} would simply take, whole and with no fault. Most records are plain,
   * and checking a run of them at once is faster than checking each.
   */
  protected long plainRecords(DataWindow window, long bits) {
    return 0;
  }

  /** Makes the next plain record. */
  protected void takePlain(DataWindow window, RawRecord record) {
    throw new IllegalStateException("this framing finds no plain records");
  }

  @Override
  public final boolean next(DataWindow window, RawRecord record) throws IOException {
    if (position < plainEnd && position == window.position()) {
      takePlain(window, record);
      position = window.position();
      return true;
    }
    boolean found = nextChecked(window, record);
    position = window.position();
    boolean ordinary = found && record.isSound() && damage == null && !suspect && !afterGap;
    plainEnd =
        ordinary
                && record.trace() == null
                && margins.bits() == 0
                && expander.isIdle(recordSize.filled())
            ? position + plainRecords(window, Math.min(window.plainBits(), end - position))
            : 0;
    return found;
  }

  @Override
  public final long passPlain(DataWindow window, RawRecord record, long bits) {
    long limit = position == window.position() ? position + Math.min(bits, plainEnd - position) : 0;
    long count = 0;
    for (; position < limit; count++) {
      takePlain(window, record);
      position = window.position();
    }
    return count;
  }

  private boolean nextChecked(DataWindow window, RawRecord record) throws IOException {
    if (resumed || afterGap || position != window.position()) {
      catchUp(window);
    }
    if (suspect) {
      suspect = false;
      if (window.available(1) > 0 && !window.isAtFault(1)) {
        doubt("the length before this lay in a bad block");
      }
    }
    boolean found = damage != null && rejectPiece(window, record);
    if (!found && damage == null) {
      found = find(window, record);
      if (found) {
        checkAlignment(window.misSizedBlocks().takeBits(), record);
        dropMargins(record);
        expander.offer(record, recordSize.filled());
      } else if (damage != null) {
        found = rejectPiece(window, record);
      } else if (markIsDue && !window.isDamageAfter(0)) {
        markIsDue = false;
        ledger.warn("the data ends with no end-of-file mark, so its last records may be missing");
      }
    }
    return found;
  }

  @Override
  public @Nullable State state() {
    return damage != null || afterGap || suspect
        ? null
        : new State(end == ENDLESS ? ENDLESS : Math.max(0, end - position), slack, mode);
  }

  @Override
  public void restore(State state) {
    end = state.left();
    slack = state.slack();
    mode = state.mode();
  }

  /** Moves on to the next block if this one has ended; false if no data is left. */
  protected final boolean begin(DataWindow window) throws IOException {
    if (window.position() < end) {
      return window.available(1) > 0;
    }
    window.drop(slack, Overhead.PADDING);
    slack = 0;
    if (window.available(1) == 0) {
      return false;
    }
    if (isStream(window)) {
      end = ENDLESS;
    } else {
      end = window.isFlat() ? window.position() + flatBlock : window.blockEnd();
    }
    return true;
  }

  /** Passes padding up to a control word; false at the end of the data, or after damage. */
  protected final boolean reachControl(DataWindow window, long bits, String name)
      throws IOException {
    while (begin(window)) {
      if (dropFill(window)) {
        continue;
      }
      if (room(window, bits) == bits) {
        return true;
      }
      if (!dropPadding(window)) {
        return endsInside(name);
      }
    }
    return false;
  }

  /** How many of the next {@code wanted} bits the current block has. */
  protected final long room(DataWindow window, long wanted) throws IOException {
    return window.available(Math.min(wanted, end - window.position()));
  }

  /** Arranges for the rest of the block to be rejected, and returns false for {@link #find}. */
  protected final boolean damaged(String problem) {
    damage = problem + (end == ENDLESS ? "; no sure boundary follows" : "");
    return false;
  }

  /** The same for a block that ends inside something. */
  protected final boolean endsInside(String what) {
    return damaged("the " + bound() + " ends inside " + what);
  }

  /** The same for a record of this size, which the block is too short to hold. */
  final boolean overrun(long bits) {
    return damaged(
        "the record's length is " + size(bits) + ", but the " + bound() + " ends before that");
  }

  /** Called when data goes on after a gap in a stream, which hides where records start. */
  protected void afterLostBoundary() {
    damaged("this follows damage of unknown length");
  }

  /** Drops the rest of the block if it is padding, and says whether it did. */
  protected final boolean dropPadding(DataWindow window) throws IOException {
    long bits = room(window, BEYOND_PADDING);
    boolean padding = isPadding(window, bits);
    if (allowsLoosePadding()) {
      boolean sure = padding;
      padding = bits < machine.wordBits() && !window.isDamageAfter(bits);
      if (padding && !sure) {
        ledger.warnOnce(
            "loose", size(bits) + " after a record were taken for padding, as 'old-rules' asks");
      }
    }
    if (padding) {
      window.drop(bits, Overhead.PADDING);
    }
    return padding;
  }

  /** Whether anything less than a word after the last record is to be taken for padding. */
  protected final boolean allowsLoosePadding() {
    return machine.follows(OldRule.LOOSE_PADDING);
  }

  /** Whether the packing or the drive could have added the last {@code bits} of the block. */
  protected final boolean isPadding(DataWindow window, long bits) {
    if (bits == 0) {
      return true;
    }
    Block.Ending ending = window.endingAfter(bits);
    boolean fillsFlatBlock = flatBlock > 0 && window.isFlat() && window.position() + bits == end;
    long most = fillsFlatBlock ? machine.wordBits() - 1 : ending.mostPadding();
    if (bits > most || window.isDamageAfter(bits) || window.isAtFault(bits)) {
      return false;
    }
    // If a trailer follows the records, the window shows its first bits here, so ask the block too.
    boolean zeros = bits <= ending.zeros() || BitPattern.ZEROS.fills(window, 0, bits);
    // Blanks at the end of a flat file are more likely the start of a record that was cut.
    boolean mayBeBlank = fillsFlatBlock || (!window.isFlat() && machine.byteBits() != Byte.SIZE);
    return zeros || (mayBeBlank && isBlank(window, bits));
  }

  protected final boolean isBlank(DataWindow window, long bits) {
    CharacterSet charset = machine.charset();
    for (long at = 0; at + charset.bits() <= bits; at += charset.bits()) {
      if (window.peek(at, charset.bits()) != charset.blank()) {
        return false;
      }
    }
    return bits >= charset.bits();
  }

  /** Drops the rest of the block if it is all {@code fill}, and says whether it did. */
  protected final boolean dropFill(DataWindow window) throws IOException {
    if (fill == null || !fill.fills(window, 0, room(window, fill.bits()))) {
      return false;
    }
    long bits = room(window, PIECE);
    long known = fillEnd - window.position();
    if (bits == PIECE || (known >= 0 && known % fill.bits() == 0)) {
      return false;
    }
    long filled = fill.run(window.data(), window.at(), bits);
    if (filled < bits) {
      fillEnd = window.position() + filled;
      return false;
    }
    window.drop(bits, Overhead.PADDING);
    return true;
  }

  /** Passes an end-of-file mark of this size, and whatever the descriptor says is not data. */
  protected final void endFile(DataWindow window, long mark) throws IOException {
    markIsDue = false;
    window.drop(mark - 1, Overhead.FRAMING);
    window.available(1);
    long blockEnd = end != ENDLESS ? end + slack : window.isFlat() ? ENDLESS : window.blockEnd();
    window.drop(1, Overhead.FRAMING);
    if (afterEnd == Blocking.AfterEnd.NEXT_RECORD) {
      return;
    }
    long unread = 0;
    if (blockEnd != ENDLESS) {
      long rest = window.available(blockEnd - window.position());
      boolean data = afterEnd == Blocking.AfterEnd.NEXT_FILE && isDataAfterMark(window, rest);
      window.drop(rest, data ? Overhead.AFTER_END : Overhead.PADDING);
      unread = data ? rest : 0;
      slack = 0;
    }
    if (afterEnd == Blocking.AfterEnd.NEXT_FILE || blockEnd == ENDLESS) {
      boolean padding = isPadding(window, window.available(BEYOND_PADDING));
      long rest = window.drop(ENDLESS, padding ? Overhead.PADDING : Overhead.AFTER_END);
      long bits = unread + (padding ? 0 : rest);
      if (bits > 0) {
        ledger.warn(
            size(bits) + " after an end-of-file mark were not read; 'after-end' can ask for them");
      }
    }
  }

  /**
   * Whether the rest of a block after an end-of-file mark is data, and not left over in a buffer.
   */
  protected boolean isDataAfterMark(DataWindow window, long bits) {
    return false;
  }

  /**
   * Called after taking a record whose length was read from faulty bits. Such lengths are borne out
   * only if they lead to the very end of their block.
   */
  final void distrust(DataWindow window) {
    suspect = end == ENDLESS && !window.isInBadBlock();
  }

  /** Called after taking a record from {@code start} in a bad block, whose head gave its length. */
  final void doubtLength(DataWindow window, long start, long head) {
    window.misSizedBlocks().vouchFor(window.position());
    if (window.soundBits(start) < head) {
      distrust(window);
    }
  }

  /** Whether the records after a bad block of this size would be misread if it had lost frames. */
  protected boolean isShiftedBy(long blockBits) {
    return true;
  }

  /** "file" or "block", for messages: whichever ends the room that a record has. */
  protected final String bound() {
    return end == ENDLESS ? "file" : "block";
  }

  protected final String size(long bits) {
    return size(bits, machine);
  }

  protected static String size(long bits, Machine machine) {
    int unit = bits % machine.byteBits() == 0 ? machine.byteBits() : 1;
    return String.format(Locale.ROOT, "%,d %s", bits / unit, unit == 1 ? "bits" : "bytes");
  }

  private void checkAlignment(long oddBits, RawRecord record) {
    if (oddBits > 0 && end == ENDLESS && isShiftedBy(oddBits)) {
      doubt("this follows a bad or partial block of unusual size, which may have lost frames");
      if (damage != null) {
        record.reject(Fault.Kind.DAMAGE, damage);
      }
    }
  }

  /** Gives up the rest of the file, unless the descriptor says to read on. */
  private void doubt(String problem) {
    if (trusting) {
      ledger.warnOnce(
          "trusted",
          "records run on through a bad block; if it changed a length, those after it are wrong");
    } else {
      damaged(problem + " ('trust-bad-blocks: true' reads on)");
    }
  }

  private void dropMargins(RawRecord record) {
    if (margins.bits() == 0 || !record.isSound()) {
      return;
    }
    if (record.storedBits() < margins.bits()) {
      record.reject(Fault.Kind.SHORT_RECORD, "the record is shorter than its header and trailer");
      return;
    }
    record.trim(margins.header().bits(), margins.trailer().bits());
    ledger.add(Overhead.HEADER, margins.header().bits());
    ledger.add(Overhead.TRAILER, margins.trailer().bits());
  }

  private boolean isStream(DataWindow window) {
    return spanning || (flatBlock == 0 && window.isFlat());
  }

  /** The window has moved without this framer: to where it starts, or over damage. */
  private void catchUp(DataWindow window) throws IOException {
    if (resumed) {
      resumed = false;
      end = end == ENDLESS ? ENDLESS : window.position() + end;
    } else if (window.available(1) == 0) {
      afterGap = true;
    } else {
      afterGap = false;
      damage = null;
      slack = 0;
      end = spanning || window.isFlat() ? ENDLESS : window.position();
      if (end == ENDLESS) {
        afterLostBoundary();
      }
    }
  }

  private boolean rejectPiece(DataWindow window, RawRecord record) throws IOException {
    long bits = room(window, PIECE);
    if (bits > 0) {
      window.take(bits, record);
      record.reject(Fault.Kind.DAMAGE, Objects.requireNonNull(damage));
    }
    if (window.position() >= end) {
      damage = null;
    }
    return bits > 0;
  }
}
