package dev.unreel.connector.framing;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Margins;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordLength;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Frames records and gathers them into blocks, so that a {@link Framer} finds them again. An
 * instance serves one thread and one file.
 */
public abstract class Blocker {
  protected final Descriptor descriptor;
  protected final Framing framing;
  protected final Machine machine;
  protected final BlockGeometry geometry;

  /** Whether records stay within blocks. */
  protected final boolean bounded;

  protected final BlockFiller blocks;
  protected final BitBuffer out;

  /** What pads a block; null for zeros. */
  protected @Nullable BitPattern fill;

  /** The record in hand, as it is to be stored: with its margins, and its runs abbreviated. */
  protected byte[] data = new byte[0];

  protected long at;
  protected long bits;

  private final BitBuffer withMargins = new BitBuffer();
  private final TextCompressor compressor;
  private boolean begun;

  protected Blocker(BlockerSetup setup, boolean bounded) {
    this.descriptor = setup.descriptor();
    this.framing = setup.framing();
    this.machine = descriptor.machine();
    this.geometry = setup.geometry();
    this.bounded = bounded;
    this.fill = BitPattern.of(framing.blocking().fill());
    this.blocks = new BlockFiller(setup, bounded, this::findsRecordInZeros);
    this.out = blocks.buffer();
    this.compressor = new TextCompressor(descriptor, framing);
  }

  /**
   * The blocker of a framing, for a descriptor's records.
   *
   * @throws DescriptorException if no record could be written so
   */
  public static Blocker of(
      Descriptor descriptor, Framing framing, BlockGeometry geometry, BlockSink sink) {
    return FramingProvider.of(framing, null)
        .blocker(new BlockerSetup(descriptor, framing, geometry, sink));
  }

  /**
   * Why the framing cannot hold a record; null if it can. The answer does not depend on other
   * records.
   */
  public final @Nullable String problemWith(byte[] record, long start, long size) {
    hold(record, start, size);
    if (compressor.shorten(record, start, size)) {
      hold(compressor.result().array(), 0, compressor.result().size());
      if (compressor.restores(record, start, size) && problem() == null) {
        return null;
      }
      hold(record, start, size);
    }
    return compressor.isPlain(record, start, size)
        ? problem()
        : "the record holds the character that flags a compressed run";
  }

  /** Writes a record; or writes nothing, and says why it cannot. */
  public final @Nullable String put(byte[] record, long start, long size) throws IOException {
    String problem = problemWith(record, start, size);
    if (problem == null) {
      begin();
      write();
      blocks.drain();
    }
    return problem;
  }

  /** Ends the file. */
  public final void finish() throws IOException {
    begin();
    end();
    blocks.finish(BitPattern.of(framing.blocking().fill()));
  }

  /** Why the record in hand cannot be written; null if it can. */
  protected abstract @Nullable String problem();

  /** Writes the record in hand, in which {@link #problem} has just found none. */
  protected abstract void write() throws IOException;

  /** Writes whatever follows the last record. */
  protected void end() throws IOException {}

  /** Whether reading takes zeros at the end of a flat file's block for padding. */
  protected boolean passesZeros() {
    return false;
  }

  /** Whether reading would find a record in so many zeros, which are less than a word. */
  protected boolean findsRecordInZeros(long count) {
    return false;
  }

  /** The length that a measure finds in so many zeros; negative if it finds none. */
  protected static long measureZeros(RecordLength measure, long count) {
    try {
      return measure.measure(new byte[Bits.bytesFor(count) + Long.BYTES], 0, count);
    } catch (InvalidRecordException noRecord) {
      return -1;
    }
  }

  protected void endBlock() throws IOException {
    if (geometry.flat() && framing.blocking().length() > 0) {
      blocks.fillOut(fill, passesZeros());
    }
    blocks.endBlock(fill);
  }

  /** Starts another block unless this one can take so many more bits. */
  protected final void makeRoom(long needed) throws IOException {
    if (blocks.room() < needed) {
      endBlock();
    }
  }

  /** Adds part of the record in hand; what lies beyond its end is zeros. */
  protected final void addData(long from, long count) {
    long real = Math.max(0, Math.min(count, bits - from));
    out.append(data, at + from, real);
    out.appendZeros(count - real);
  }

  /** The problem of a record that takes so many bits with its framing, if a block has fewer. */
  protected final @Nullable String overflow(long framed) {
    return bounded && framed > geometry.block()
        ? "the record needs a block of %s, but a block has room for %s; raise '%s'"
            .formatted(
                size(framed),
                size(geometry.block()),
                framing.blocking().length() > 0 ? "block-length" : "block-size")
        : null;
  }

  /** The error for a descriptor under which no record could be written. */
  protected final DescriptorException refusal(String problem, String hint) {
    return descriptor.storage().writing().error(problem, hint);
  }

  protected final String tooLong(long most, String limit) {
    return "the record has %s, but %s allows %s".formatted(size(bits), limit, size(most));
  }

  protected final String size(long count) {
    return BoundedFramer.size(count, machine);
  }

  protected static long roundedUp(long count, long unit) {
    return (count + unit - 1) / unit * unit;
  }

  private void begin() throws IOException {
    if (!begun) {
      begun = true;
      blocks.begin();
    }
  }

  private void hold(byte[] record, long start, long size) {
    data = record;
    at = start;
    bits = size;
    Margins margins = framing.margins();
    if (margins.bits() > 0) {
      withMargins.setSize(0);
      withMargins.appendZeros(margins.header().bits());
      withMargins.append(record, start, size);
      withMargins.appendZeros(margins.trailer().bits());
      data = withMargins.array();
      at = 0;
      bits = withMargins.size();
    }
  }
}
