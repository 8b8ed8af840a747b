package dev.unreel.connector.framing;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records that control words describe, and that some framings cut into segments. */
public abstract class SegmentBlocker extends Blocker {
  private final Shape shape;
  private final boolean endsInText;

  /**
   * What a segment looks like. Sizes are in bits.
   *
   * @param unit its data is a multiple of this
   * @param control the size of its control words
   * @param longest the most data that they can count
   * @param blockControl the size of the word that starts each block, or 0
   * @param divisible whether a record may have several
   */
  public record Shape(int unit, int control, long longest, int blockControl, boolean divisible) {}

  protected SegmentBlocker(BlockerSetup setup, boolean bounded, Shape shape) {
    super(setup, bounded);
    this.shape = shape;
    List<Field> fields = descriptor.layout().fields();
    this.endsInText =
        fields.get(fields.size() - 1).type() instanceof TextType
            || RecordSize.of(framing, null, descriptor.layout()).filled() > 0;
    if (longest() == 0 || overflow(overhead() + shape.unit()) != null) {
      throw refusal(
          "no data fits beside this framing's control words",
          "raise the size of a block, or 'length'");
    }
  }

  /** Adds a segment of the record in hand, with its control words. */
  protected abstract void segment(SegmentFramer.Part part, long from, long count);

  /** The word that starts a block of this size. */
  protected long blockControl(long size) {
    return 0;
  }

  /** Whether a record is cut wherever a block ends, and not only if it fits no block. */
  protected boolean fillsBlocks() {
    return shape.divisible();
  }

  /** The most data in a segment that is not a record's first. */
  protected long longestLater() {
    return Long.MAX_VALUE;
  }

  @Override
  protected @Nullable String problem() {
    long stored = roundedUp(bits, shape.unit());
    if (shape.divisible()) {
      return null;
    }
    if (stored > longest()) {
      return tooLong(longest(), longest() < shape.longest() ? "'length'" : "the framing");
    }
    return overflow(overhead() + stored);
  }

  @Override
  protected void write() throws IOException {
    long stored = roundedUp(bits, shape.unit());
    long done = 0;
    do {
      long count =
          Math.min(stored - done, done == 0 ? longest() : Math.min(longest(), longestLater()));
      open(shape.control() + (fillsBlocks() ? Math.min(count, shape.unit()) : count));
      count = Math.min(count, (blocks.room() - shape.control()) / shape.unit() * shape.unit());
      segment(SegmentFramer.Part.of(done == 0, done + count == stored), done, count);
      done += count;
    } while (done < stored);
  }

  /** Makes room for this many bits, or else starts a block. */
  protected final void open(long needed) throws IOException {
    if (out.size() > 0) {
      makeRoom(needed);
    }
    if (out.size() == 0) {
      out.appendZeros(shape.blockControl());
    }
  }

  @Override
  protected void endBlock() throws IOException {
    seal();
    super.endBlock();
  }

  @Override
  protected void end() throws IOException {
    seal();
  }

  /**
   * Turns the zeros that fill out a record's last word into blanks, if its fields end in text or
   * reading would add blanks.
   *
   * @param reached how far into the record the segment just added goes
   */
  protected final void blankOut(long reached) {
    CharacterSet charset = machine.charset();
    long spare = reached - bits;
    if (charset.blank() != CharacterSet.NONE && spare % charset.bits() == 0 && endsInText) {
      for (; spare > 0; spare -= charset.bits()) {
        Bits.put(out.array(), out.size() - spare, charset.bits(), charset.blank());
      }
    }
  }

  /** Fills in the word that starts the block. */
  protected final void seal() {
    if (shape.blockControl() > 0 && out.size() > 0) {
      Bits.put(out.array(), 0, shape.blockControl(), blockControl(out.size()));
    }
  }

  private long overhead() {
    return (long) shape.blockControl() + shape.control();
  }

  private long longest() {
    long given = framing.length() > 0 ? framing.length() : Long.MAX_VALUE;
    return Math.min(shape.longest(), given) / shape.unit() * shape.unit();
  }
}
