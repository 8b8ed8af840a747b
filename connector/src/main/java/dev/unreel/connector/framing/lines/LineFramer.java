package dev.unreel.connector.framing.lines;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.lines.TerminatedFraming.LineEnd;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.storage.Sentinel;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Lines of text. */
final class LineFramer extends CharacterFramer {
  private static final int NONE = CharacterSet.NONE;
  private static final int NEXT_LINE = 0x85;
  private static final int EBCDIC_NEXT_LINE = 0x15;
  private static final int CONTROL_Z = 0x1A;

  private final int lineFeed;
  private final int carriageReturn;
  private final int nextLine;
  private final boolean loneLineFeed;
  private final boolean loneReturn;
  private final boolean pairs;
  private final int highestEnd;
  private final int controlZ;
  private final @Nullable BitPattern byteOrderMark;
  private final boolean ebcdic;
  private boolean started;

  LineFramer(FramerSetup setup, LineEnd chosen) {
    super(setup);

    boolean any = chosen == LineEnd.ANY;
    ebcdic = isEbcdic(charset);
    lineFeed = charset.code('\n');
    carriageReturn = charset.code('\r');
    // Outside EBCDIC, the code of U+0085 is far more often an ellipsis.
    nextLine = chosen == LineEnd.NL || (any && ebcdic) ? charset.code(NEXT_LINE) : NONE;
    loneLineFeed = any || chosen == LineEnd.LF;
    loneReturn = any || chosen == LineEnd.CR;
    pairs = any || chosen == LineEnd.CRLF;
    highestEnd = Math.max(nextLine, Math.max(lineFeed, carriageReturn));
    controlZ = charset.code(CONTROL_Z);
    byteOrderMark = byteOrderMark(charset);
  }

  @Override
  protected boolean passOverhead(DataWindow window) throws IOException {
    if (started) {
      return false;
    }
    started = true;
    if (byteOrderMark == null
        || !byteOrderMark.isAt(window, 0, room(window, byteOrderMark.bits()))) {
      return false;
    }
    window.drop(byteOrderMark.bits(), Overhead.HEADER);
    return true;
  }

  /** A framer that takes over from another never sees the file's start. */
  @Override
  public void restore(State state) {
    started = true;
    super.restore(state);
  }

  @Override
  protected void afterLostBoundary() {
    started = true;
    super.afterLostBoundary();
  }

  @Override
  protected boolean search(DataWindow window, long room, boolean last) {
    long count = count(room);
    for (long i = candidate(window, 0, count); i < count; i = candidate(window, i + 1, count)) {
      int code = code(window, i);
      int codes = code == nextLine || (code == lineFeed && loneLineFeed) ? 1 : 0;
      if (code == carriageReturn) {
        if (i + 1 == count && !last) {
          break;
        }
        int next = pairs && i + 1 < count ? code(window, i + 1) : NONE;
        codes = next != NONE && (next == lineFeed || next == nextLine) ? 2 : loneReturn ? 1 : 0;
      }
      if (codes > 0) {
        bits = offset(i);
        tail = offset(i + codes) - bits;
        return true;
      }
    }
    bits = offset(Math.max(0, count - 1));
    return false;
  }

  /** A last line needs no end, and may be followed by Ctrl-Z and by NULs. */
  @Override
  protected boolean takeRest(DataWindow window, long room, RawRecord record) throws IOException {
    long count = count(room);
    long text = count;
    long closed = count;
    for (int code; text > 0 && ((code = code(window, text - 1)) == 0 || code == controlZ); ) {
      text--;
      closed = code == controlZ ? text : closed;
    }
    long whole = Math.min(room, offset(count));
    boolean cut =
        room - whole >= Byte.SIZE
            || !BitPattern.ZEROS.fills(window, whole, room)
            || (text == 0 && window.isAtFault(room));
    if (cut && !allowsLoosePadding()) {
      bits = room;
      take(window, record);
      record.reject(Fault.Kind.SHORT_RECORD, "the " + bound() + " ends inside a character or word");
      return true;
    }
    boolean open = closed == count && end == ENDLESS;
    if (text == 0) {
      if (open && window.isFlat() && room > window.endingAfter(room).mostPadding()) {
        ledger.warn(
            "%s of zeros after its last line were dropped; 'padding: 0x00' says that they are padding"
                .formatted(size(room)));
      }
      passed(window, window.drop(room, Overhead.PADDING));
      return false;
    }
    if (open && offset(text) < recordSize.filled()) {
      ledger.warn("its last line has no line end and is short, so it may have been cut");
    }
    if (ebcdic && holdsAsciiLineFeed(window, count)) {
      ledger.warn("its last line holds ASCII line feeds; if it is ASCII, set 'charset: ascii'");
    }
    bits = Math.min(room, offset(closed));
    tail = room - bits;
    take(window, record);
    return true;
  }

  /** The first character from {@code from} that could end a line, or {@code count}. */
  private long candidate(DataWindow window, long from, long count) {
    if (width != Byte.SIZE || !dense || window.at() % Byte.SIZE != 0) {
      return from;
    }
    byte[] data = window.data();
    int start = (int) (window.at() / Byte.SIZE);
    int limit = start + (int) count;
    int index = start + (int) from;
    while (index < limit && (data[index] & 0xFF) > highestEnd) {
      index++;
    }
    return (long) index - start;
  }

  private boolean holdsAsciiLineFeed(DataWindow window, long count) {
    return LongStream.range(0, count).anyMatch(i -> code(window, i) == '\n');
  }

  static boolean isEbcdic(CharacterSet charset) {
    return charset.code(NEXT_LINE) == EBCDIC_NEXT_LINE;
  }

  static @Nullable BitPattern byteOrderMark(CharacterSet charset) {
    List<Integer> bytes =
        switch (charset.form()) {
          case UTF_16BE -> List.of(0xFE, 0xFF);
          case UTF_16LE -> List.of(0xFF, 0xFE);
          default -> List.of(0xEF, 0xBB, 0xBF);
        };
    return isEbcdic(charset) || charset.bits() % Byte.SIZE != 0
        ? null
        : new BitPattern(new Sentinel(bytes, Byte.SIZE));
  }
}
