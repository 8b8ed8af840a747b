package dev.unreel.connector.framing.ibm;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.packing.Padding;
import java.io.IOException;

/**
 * IBM's variable formats. Each length counts its own descriptor word.
 *
 * <pre>
 * block     0 | length 15 | zero 16     or, extended,     1 | length 31
 * record    length 16 | zero 16
 * segment   length 16 | zero 6 | not first 1 | not last 1 | zero 8
 * </pre>
 */
final class IbmFramer extends SegmentFramer {
  static final int WORD = 32;
  private static final long LONGEST_BLOCK = 1L << 27;
  static final long NOT_FIRST = 0x200;
  static final long NOT_LAST = 0x100;
  private static final long ZEROS = 0xFFFF & ~(NOT_FIRST | NOT_LAST);
  private static final long ONES = 0xFFFFFFFFL;

  private static final long UNDECIDED = 0;
  private static final long UNBLOCKED = 1;
  private static final long BLOCKED = 2;

  /** In a flat file's block whose descriptor is wrong, so that nothing sure follows it. */
  private static final long LAST_BLOCK = 3;

  private final IbmFraming format;
  private final long reserved;

  IbmFramer(FramerSetup setup, IbmFraming format) {
    super(setup, false);
    this.format = format;
    reserved = format.spanned ? ZEROS : 0xFFFF;
  }

  @Override
  protected boolean look(DataWindow window) throws IOException {
    while (true) {
      if (window.position() >= end) {
        if (!nextBlock(window)) {
          return false;
        }
      } else if (room(window, WORD) == WORD) {
        break;
      } else if (window.available(1) == 0) {
        return false;
      } else if (mode != UNBLOCKED || !dropPadding(window)) {
        return endsInside("a record descriptor");
      }
    }
    long word = window.peek(0, WORD);
    long length = recordLength(word);
    if (length == 0) {
      return damaged("%08X is not a record descriptor%s".formatted(word, advice(word)));
    }
    Part part = Part.of((word & NOT_FIRST) == 0, (word & NOT_LAST) == 0);
    return segment(window, part, WORD, length - WORD, 0);
  }

  /** A record is plain only if another, or the block's end, bears out its length. */
  @Override
  protected long plainRecords(DataWindow window, long bits) {
    long last = 0;
    long at = 0;
    while (at + WORD <= bits) {
      long word = window.peek(at, WORD);
      long length = (word & 0xFFFF) == 0 ? recordLength(word) : 0;
      if (length == 0) {
        break;
      }
      last = at;
      at += length;
    }
    return mode != LAST_BLOCK && at == bits && window.position() + at == end ? at : last;
  }

  @Override
  protected void takePlain(DataWindow window, RawRecord record) {
    window.takePlain(WORD, window.peek(0, WORD / 2) * 8 - WORD, record);
  }

  /**
   * A damaged descriptor still counts if one half is sound: its zeros, or a length that leads to
   * another.
   */
  @Override
  protected boolean isControlAt(DataWindow window, long ahead) throws IOException {
    long room = reach(window, ahead + WORD);
    if (room < ahead + WORD) {
      return room == ahead || mode != BLOCKED;
    }
    long word = window.peek(ahead, WORD);
    if ((word & ZEROS) == 0 || word == ONES || (mode == LAST_BLOCK && blockLength(word) > 0)) {
      return true;
    }
    long next = ahead + (word >>> 16) * 8;
    room = reach(window, next + WORD);
    return next >= ahead + WORD
        && (room == next || (room == next + WORD && recordLength(window.peek(next, WORD)) > 0));
  }

  /** How many of the next bits the block has, or the file if the block's end is unknown. */
  private long reach(DataWindow window, long wanted) throws IOException {
    return mode == LAST_BLOCK ? window.available(wanted) : room(window, wanted);
  }

  private boolean nextBlock(DataWindow window) throws IOException {
    if (mode == LAST_BLOCK) {
      end = ENDLESS;
      mode = BLOCKED;
      if (window.available(1) == 0) {
        ledger.warnOfLoss("it ends inside a block, so records are missing");
      }
      return damaged("the block does not end where its descriptor says");
    }
    if (!begin(window)) {
      return false;
    }
    if (mode == UNDECIDED) {
      mode = hasBlocks(window) ? BLOCKED : UNBLOCKED;
    }
    if (mode == UNBLOCKED) {
      return true;
    }
    if (room(window, WORD) < WORD) {
      return dropPadding(window) || endsInside("a block descriptor");
    }
    long word = window.peek(0, WORD);
    long length = blockLength(word);
    if (length == 0) {
      return damaged("%08X is not a block descriptor".formatted(word));
    }
    return end == ENDLESS ? flatBlock(window, length) : tapeBlock(window, length);
  }

  /** File transfers drop block descriptors or keep them, and {@code vs} is used for both. */
  private boolean hasBlocks(DataWindow window) throws IOException {
    if (format.described != null) {
      return format.described;
    }
    if (end != ENDLESS || format.blocked) {
      return true;
    }
    boolean found = isBlock(window, 0);
    if (found && !format.spanned) {
      ledger.warn("its first record looks like a block of records; if it is, use 'framing: vb'");
    } else if (!found && format.spanned) {
      ledger.warn("it was read as segments with no blocks; 'block-descriptors: false' says so");
    }
    return found && format.spanned;
  }

  private boolean tapeBlock(DataWindow window, long length) throws IOException {
    long stored = room(window, LONGEST_BLOCK);
    if (length > stored
        || (stored > Padding.SHORTEST_BLOCK && !BitPattern.ZEROS.fills(window, length, stored))) {
      return damaged("a block of " + size(stored) + " has a descriptor that says " + size(length));
    }
    slack = stored - length;
    return enter(window, length);
  }

  /** A descriptor is sound if records fill its block, or if a block or the file's end follows. */
  private boolean flatBlock(DataWindow window, long length) throws IOException {
    long room = window.available(length + WORD);
    if (room == length
        || (room == length + WORD && blockLength(window.peek(length, WORD)) > 0)
        || (room > length && recordsEnd(window, 0, length) == length)) {
      if (recordLengthAt(window, WORD, length) == 0 && length > WORD && window.isFlat()) {
        end = window.position() + length;
        return damaged(
            "no record starts this block; if the file has no block descriptors, use 'framing: "
                + (reserved == 0xFFFF ? "v'" : "vs'"));
      }
      return enter(window, length);
    }
    long sure = WORD;
    long limit = Math.min(length, room);
    for (long next; (next = recordLengthAt(window, sure, limit)) > 0 && !isBlock(window, sure); ) {
      sure += next;
    }
    if (sure == WORD) {
      return damaged("the block does not end where its descriptor says");
    }
    mode = LAST_BLOCK;
    return enter(window, sure);
  }

  private boolean enter(DataWindow window, long length) throws IOException {
    end = window.position() + length;
    window.drop(WORD, Overhead.FRAMING);
    return true;
  }

  /** Whether a descriptor this far ahead starts a block that records fill exactly. */
  private boolean isBlock(DataWindow window, long ahead) throws IOException {
    if (window.available(ahead + WORD) < ahead + WORD) {
      return false;
    }
    long limit = ahead + blockLength(window.peek(ahead, WORD));
    return limit > ahead + 2 * WORD
        && window.available(limit) == limit
        && recordsEnd(window, ahead, limit) == limit;
  }

  private long recordsEnd(DataWindow window, long block, long limit) {
    long at = block + WORD;
    for (long next; (next = recordLengthAt(window, at, limit)) > 0; ) {
      at += next;
    }
    return at;
  }

  /** The length of the record this far ahead, if it is sound and ends by the limit; or 0. */
  private long recordLengthAt(DataWindow window, long ahead, long limit) {
    long length = ahead + WORD <= limit ? recordLength(window.peek(ahead, WORD)) : 0;
    return ahead + length <= limit ? length : 0;
  }

  private long recordLength(long word) {
    long length = (word >>> 16) * 8;
    return (word & reserved) == 0 && length >= WORD && length - WORD <= longest ? length : 0;
  }

  private static long blockLength(long word) {
    boolean extended = word >>> 31 != 0;
    long length = (extended ? word & Integer.MAX_VALUE : word >>> 16) * 8;
    return (extended || (word & 0xFFFF) == 0) && length >= WORD && length <= LONGEST_BLOCK
        ? length
        : 0;
  }

  private String advice(long word) {
    long flags = word & 0xFFFF;
    if (flags == 0) {
      return word >>> 16 > 4 ? " within the 'length' given" : "";
    }
    if ((flags & ~(NOT_FIRST | NOT_LAST)) == 0 && (flags & reserved) != 0) {
      return ", though it may be a segment's ('framing: vbs')";
    }
    return word >>> 16 == 0 ? ", though it may be a count ('framing: counted')" : "";
  }
}
