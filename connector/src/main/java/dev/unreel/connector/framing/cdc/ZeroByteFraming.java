package dev.unreel.connector.framing.cdc;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.FramingTrial;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.framing.TerminatedFramer;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.storage.Sentinel;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * CDC's zero-byte records. A line ends in the first word whose low twelve bits are zero. The zero
 * characters before those bits belong to the terminator, which so has from 12 to 66 bits. On a tape
 * in BCD another byte stands for zero; then only whole bytes make the terminator.
 */
public final class ZeroByteFraming extends FramingProvider {
  private static final int BYTE = 12;

  /** The twelve bits that end a line. */
  private final long zero;

  public ZeroByteFraming() {
    this(0);
  }

  private ZeroByteFraming(long zero) {
    super(
        "cdc-z",
        "length spanning block-length end-of-record trust-bad-blocks" + MARGIN_KEYS,
        FramingTrait.WHOLE_WORDS,
        FramingTrait.DROPS_BLANKS,
        FramingTrait.ZEROS_ARE_RECORDS);
    this.zero = zero;
  }

  @Override
  public FramingProvider configure(Mapping keys, Layout layout) {
    Node node = keys.get("end-of-record").orElse(null);
    if (node == null) {
      return this;
    }
    Sentinel given = Sentinel.read(node, layout.machine().charset());
    if (given.bits() != BYTE) {
      throw node.error("the byte that ends a CDC line has twelve bits", "write it as in 0o1632");
    }
    return new ZeroByteFraming(given.value());
  }

  @Override
  public Framer framer(FramerSetup setup) {
    return new ZeroByteFramer(setup);
  }

  @Override
  public Blocker blocker(BlockerSetup setup) {
    return new ZeroByteBlocker(setup);
  }

  @Override
  public List<FramingTrial> trials(Machine machine, boolean isStream) {
    return machine.wordBits() == 60
        ? List.of(
            trial(FramingTrial.Evidence.WEAK),
            trial(FramingTrial.Evidence.WEAK, "end-of-record", "0o1632"))
        : List.of();
  }

  private final class ZeroByteFramer extends TerminatedFramer {

    private final int word;
    private final int width;

    ZeroByteFramer(FramerSetup setup) {
      super(setup);
      word = Math.max(BYTE, machine.wordBits());
      width = zero == 0 ? machine.charset().bits() : BYTE;
    }

    @Override
    protected boolean search(DataWindow window, long room, boolean last) {
      for (long after = word; after <= room; after += word) {
        if (window.peek(after - BYTE, BYTE) == zero) {
          bits = after - BYTE;
          while (bits >= width && window.peek(bits - width, width) == zero) {
            bits -= width;
          }
          tail = after - bits;
          return true;
        }
      }
      bits = room - room % word;
      return false;
    }

    @Override
    protected boolean isShiftedBy(long blockBits) {
      return blockBits % word != 0;
    }

    @Override
    protected boolean takeRest(DataWindow window, long room, RawRecord record) throws IOException {
      if (dropPadding(window)) {
        return false;
      }
      window.take(room, record);
      record.reject(
          Fault.Kind.SHORT_RECORD, "the " + bound() + " ends before the line's zero byte");
      return true;
    }
  }

  private final class ZeroByteBlocker extends Blocker {

    private final int word;
    private final int width;

    ZeroByteBlocker(BlockerSetup setup) {
      super(setup, setup.keepsWithinBlocks(true));
      word = Math.max(BYTE, machine.wordBits());
      width = machine.charset().bits();
    }

    @Override
    protected @Nullable String problem() {
      for (long after = word; after <= bits; after += word) {
        if (Bits.get(data, at + after - BYTE, BYTE) == zero) {
          return "word %d ends in %s, which would end the line"
              .formatted(after / word, zero == 0 ? "twelve zero bits" : "the 'end-of-record'");
        }
      }
      return overflow(stored());
    }

    @Override
    protected void write() throws IOException {
      long stored = stored();
      makeRoom(stored);
      addData(0, bits);
      long done = bits;
      for (long text = text(); done + width <= text; done += width) {
        out.append(machine.charset().blank(), width);
      }
      out.appendZeros((stored - done) % BYTE);
      for (long bytes = (stored - done) / BYTE; bytes > 0; bytes--) {
        out.append(zero, BYTE);
      }
    }

    /**
     * The line's size with any blanks that fill its last byte, or that keep a last zero character
     * from being read as part of the terminator.
     */
    private long text() {
      int unit = zero == 0 ? width : BYTE;
      boolean joins = bits >= unit && Bits.get(data, at + bits - unit, unit) == zero;
      return roundedUp(bits + (joins ? width : 0), zero == 0 ? 1 : BYTE);
    }

    private long stored() {
      return roundedUp(text() + BYTE, word);
    }
  }
}
