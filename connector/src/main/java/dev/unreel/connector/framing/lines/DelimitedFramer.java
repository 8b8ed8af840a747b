package dev.unreel.connector.framing.lines;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.storage.Sentinel;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records that a sentinel ends, in a file that another may end. */
final class DelimitedFramer extends CharacterFramer {
  private final Terminator endOfRecord;
  private final @Nullable Terminator endOfFile;
  private final long align;

  /** A sentinel as bits, and as characters, which the spare bits of a word may divide. */
  private record Terminator(BitPattern pattern, List<Integer> characters) {}

  DelimitedFramer(FramerSetup setup, TerminatedFraming format) {
    super(setup);

    align = setup.framing().blocking().align();
    endOfRecord = terminator(Objects.requireNonNull(format.endOfRecord));
    endOfFile = format.endOfFile == null ? null : terminator(format.endOfFile);
    markIsDue = endOfFile != null;
  }

  @Override
  protected boolean passOverhead(DataWindow window) throws IOException {
    long mark = endOfFile == null ? 0 : match(endOfFile, window, 0, room(window, reach()));
    if (mark > 0) {
      long start = window.position();
      endFile(window, room(window, mark));
      passed(window, window.position() - start);
    }
    return mark > 0;
  }

  @Override
  protected boolean search(DataWindow window, long room, boolean last) {
    markIsDue = endOfFile != null;
    long limit = last ? room : room - reach();
    for (long i = 0; (bits = place(i)) < limit; i++) {
      tail = 0;
      if ((i > 0 && endOfFile != null && match(endOfFile, window, i, room) > 0)
          || (tail = match(endOfRecord, window, i, room)) > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean takeRest(DataWindow window, long room, RawRecord record) throws IOException {
    // Less than a word of zeros is what an input gains by accident, and no record.
    boolean stray =
        room < width || (room < machine.wordBits() && BitPattern.ZEROS.fills(window, 0, room));
    if (allowsLoosePadding() ? stray : isPadding(window, room)) {
      passed(window, window.drop(room, Overhead.PADDING));
      return false;
    }
    bits = room;
    take(window, record);
    if (stray) {
      record.reject(Fault.Kind.SHORT_RECORD, "the " + bound() + " ends inside a record");
    } else if (end == ENDLESS && endOfFile == null) {
      ledger.warn("its last record has no end-of-record, so it may be cut short");
    }
    return true;
  }

  @Override
  protected boolean isDataAfterMark(DataWindow window, long rest) {
    return !BitPattern.ZEROS.fills(window, 0, rest)
        && !isBlank(window, rest)
        && (fill == null || !fill.fills(window, 0, rest));
  }

  @Override
  protected boolean isShiftedBy(long blockBits) {
    return align > 0 ? blockBits % align != 0 : super.isShiftedBy(blockBits);
  }

  private Terminator terminator(Sentinel sentinel) {
    boolean divided = !dense && align == 0 && sentinel.codeBits() == width;
    return new Terminator(new BitPattern(sentinel), divided ? sentinel.codes() : List.of());
  }

  /** Room enough to see either sentinel, spare bits and all. */
  private long reach() {
    long file = endOfFile == null ? 0 : endOfFile.pattern().bits();
    return 2 * Math.max(file, endOfRecord.pattern().bits()) + charset.wordBits() + align;
  }

  private long place(long index) {
    return align > 0 ? index * align : offset(index);
  }

  /** The distance from this place to the first one after the sentinel, if it is there; or 0. */
  private long match(Terminator terminator, DataWindow window, long index, long room) {
    List<Integer> characters = terminator.characters();
    long after = index + characters.size();
    if (characters.isEmpty()) {
      if (!terminator.pattern().isAt(window, place(index), room)) {
        return 0;
      }
      while (place(after) < place(index) + terminator.pattern().bits()) {
        after++;
      }
    } else if (after > count(room)) {
      return 0;
    }
    for (int i = 0; i < characters.size(); i++) {
      if (code(window, index + i) != characters.get(i)) {
        return 0;
      }
    }
    return place(after) - place(index);
  }
}
