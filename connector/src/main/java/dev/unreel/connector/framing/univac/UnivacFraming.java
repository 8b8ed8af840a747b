package dev.unreel.connector.framing.univac;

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
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.storage.Sentinel;
import java.io.IOException;
import java.util.List;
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
public final class UnivacFraming extends FramingProvider {
  private static final int WORD = 36;
  private static final int SIXTH = 6;
  private static final int FIRST_CONTROL = 0b100_000;
  private static final int CONTINUATION = 0b101_001;
  private static final int END_OF_REEL = 0b101_100;
  private static final int LABEL = 0b101_000;
  private static final int CHANGE_OF_SET = 0b100_010;
  private static final int END_OF_FILE = 0b111_111;
  private static final long LONGEST_IMAGE = 2047L * WORD;
  private static final long LONGEST_CONTROL = 63L * WORD;

  public UnivacFraming() {
    super(
        "univac",
        "length spanning block-length after-end trust-bad-blocks" + MARGIN_KEYS,
        FramingTrait.WHOLE_WORDS,
        FramingTrait.DROPS_BLANKS_OF_TEXT);
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new UnivacFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new UnivacBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    if (!machine.charset().name().equals("fieldata")) {
      return List.of();
    }
    // A tape block's first and last words may be control words, which would pass for short images.
    // That comes first, since counts do not chain if such words were dropped wrongly.
    FramingTrial inner =
        trial(FramingTrial.Evidence.WEAK, "block-header", "1 words", "block-trailer", "1 words");
    FramingTrial plain = trial(FramingTrial.Evidence.WEAK);
    return isStream ? List.of(plain) : List.of(inner, plain);
  }

  private static final class UnivacFramer extends SegmentFramer {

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
      while (reachControl(window, WORD, "a control word")) {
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
          return endsInside("a control image");
        }
      }
      return false;
    }
  }

  private static final class UnivacBlocker extends SegmentBlocker {

    UnivacBlocker(BlockerSetup setup) {
      super(setup, setup.keepsWithinBlocks(true), new Shape(WORD, WORD, LONGEST_IMAGE, 0, true));
      // An empty control image, which reading passes.
      fill = new BitPattern(new Sentinel(List.of(FIRST_CONTROL, 0, 0, 0, 0, 0), SIXTH));
    }

    @Override
    protected boolean fillsBlocks() {
      return false;
    }

    @Override
    protected long longestLater() {
      return LONGEST_CONTROL;
    }

    @Override
    protected void segment(Part part, long from, long count) {
      out.append((from == 0 ? 0 : CONTINUATION << SIXTH) | count / WORD, 2 * SIXTH);
      out.appendZeros(WORD - 2 * SIXTH);
      addData(from, count);
      blankOut(from + count);
    }

    @Override
    protected void end() throws IOException {
      open(WORD);
      out.append((long) END_OF_FILE << (WORD - SIXTH), WORD);
    }
  }
}
