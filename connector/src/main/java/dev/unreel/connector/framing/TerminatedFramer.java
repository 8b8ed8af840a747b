package dev.unreel.connector.framing;

import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Records that a pattern ends. The next such pattern is a sure boundary after any damage. */
public abstract class TerminatedFramer extends BoundedFramer {
  private static final long FIRST_LOOK = 1 << 13;

  /** Where no terminator comes within 16 MiB, the data is not what the descriptor says. */
  private static final long LONGEST = 1L << 27;

  /** The size of the record that {@link #search} found. */
  protected long bits;

  /** The size of its terminator; 0 if it has none. */
  protected long tail;

  private @Nullable String lostStart;

  protected TerminatedFramer(FramerSetup setup) {
    super(setup, true);
  }

  /**
   * Looks for a terminator in the next {@code room} bits, and sets {@link #bits} and {@link #tail}
   * if there is one. If there is none, it sets {@link #bits} to how much holds no part of one.
   *
   * @param last whether no more bits follow
   */
  protected abstract boolean search(DataWindow window, long room, boolean last);

  /** Passes overhead that comes where a record could start, and says whether there was any. */
  protected boolean passOverhead(DataWindow window) throws IOException {
    return false;
  }

  /** Deals with the last {@code room} bits of a block, which have no terminator. */
  protected abstract boolean takeRest(DataWindow window, long room, RawRecord record)
      throws IOException;

  /** Makes the next {@link #bits} the record, and passes its {@link #tail}. */
  protected void take(DataWindow window, RawRecord record) throws IOException {
    window.take(0, bits, tail, record);
  }

  @Override
  protected final boolean find(DataWindow window, RawRecord record) throws IOException {
    while (begin(window)) {
      if (lostStart == null && (dropFill(window) || passOverhead(window))) {
        continue;
      }
      long wanted = FIRST_LOOK;
      long room = room(window, wanted);
      boolean found = search(window, room, room < wanted);
      while (!found && room == wanted && wanted < LONGEST) {
        wanted *= 2;
        room = room(window, wanted);
        found = search(window, room, room < wanted);
      }
      String problem = lostStart;
      lostStart = null;
      if (!found) {
        tail = 0;
        if (room == wanted) {
          problem = "no end of a record comes within 16 MiB";
          lostStart = problem;
          bits = bits > 0 ? bits : room;
        } else if (problem != null || (end == ENDLESS && window.isDamageAfter(room))) {
          problem = problem != null ? problem : "damage cuts the record short";
          bits = room;
        } else if (takeRest(window, room, record)) {
          return true;
        } else {
          continue;
        }
      }
      take(window, record);
      if (problem != null) {
        record.reject(Fault.Kind.DAMAGE, problem);
      }
      return true;
    }
    return false;
  }

  @Override
  protected void afterLostBoundary() {
    lostStart = "the record's start was lost in damage";
  }

  @Override
  public final @Nullable State state() {
    return lostStart == null ? super.state() : null;
  }
}
