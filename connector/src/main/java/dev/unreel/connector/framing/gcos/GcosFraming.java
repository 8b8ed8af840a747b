package dev.unreel.connector.framing.gcos;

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
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import java.io.IOException;
import java.util.List;

/**
 * The GCOS standard system format. Each size is in words, and leaves out its own control word. On
 * disk, and so in a flat file, every block fills 320 words.
 *
 * <pre>
 * block    serial number 18 | size 18
 * record   size 18 | bytes in last word 2 | file mark 4 | segment 2 | media 4 | report 6
 * </pre>
 */
public final class GcosFraming extends FramingProvider {
  private static final int WORD = 36;
  private static final int HALF = 18;
  private static final int BYTE = 9;
  private static final long DISK_BLOCK = 320 * WORD;
  private static final int END_OF_FILE = 0xF;
  private static final int TIME_SHARING_HEADER = 8;
  private static final int ASCII_MEDIA = 6;
  private static final long HALF_MASK = (1L << HALF) - 1;

  public GcosFraming() {
    super(
        "gcos",
        "length block-length after-end" + MARGIN_KEYS,
        FramingTrait.WHOLE_WORDS,
        FramingTrait.DROPS_BLANKS_OF_TEXT);
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new GcosFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new GcosBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    boolean suits = machine.byteBits() != Byte.SIZE && machine.wordBits() != 60;
    return suits ? List.of(trial(FramingTrial.Evidence.CHECKED)) : List.of();
  }

  @Override
  public long prescribedBlock() {
    return DISK_BLOCK;
  }

  /** Its mode is the last serial number. */
  private static final class GcosFramer extends SegmentFramer {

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
        Part part = Part.BY_CODE.get((int) window.peek(24, 2));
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
        ledger.warn(
            "its first block has the number " + serial + ", so earlier ones may be missing");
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

  private static final class GcosBlocker extends SegmentBlocker {

    private final boolean ascii;
    private long serial = 1;

    GcosBlocker(BlockerSetup setup) {
      super(setup, true, new Shape(WORD, WORD, HALF_MASK * WORD, WORD, true));
      ascii = machine.charset().bits() == BYTE;
    }

    @Override
    protected boolean fillsBlocks() {
      return false;
    }

    @Override
    protected void segment(Part part, long from, long count) {
      long used = Math.min(count, bits - from) % WORD;
      out.append(count / WORD, HALF);
      out.append(ascii && used % BYTE == 0 ? used / BYTE : 0, 2);
      out.append(0, 4);
      out.append(Part.BY_CODE.indexOf(part), 2);
      out.append(ascii ? ASCII_MEDIA : 0, 4);
      out.append(0, 6);
      addData(from, count);
      if (!ascii) {
        blankOut(from + count);
      }
    }

    @Override
    protected long blockControl(long size) {
      return (serial & HALF_MASK) << HALF | (size / WORD - 1);
    }

    @Override
    protected void endBlock() throws IOException {
      seal();
      if (geometry.flat()) {
        blocks.fillOut(null, true);
      }
      blocks.endBlock(null);
      serial++;
    }

    /** A tape mark ends a file on tape, and a word of its own ends one on disk. */
    @Override
    protected void end() throws IOException {
      if (geometry.flat()) {
        open(WORD);
        out.append((long) END_OF_FILE << 12, WORD);
      }
      endBlock();
    }
  }
}
