package dev.unreel.connector.framing.bare;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.transforms.decode.LayoutLength;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Records with nothing around them: fixed and contiguous ones, and one to a block. */
final class BareBlocker extends Blocker {
  private final boolean oneToABlock;
  private final long length;
  private final long align;

  /**
   * The size at which a block ends if fixed records are shorter than a tape's unit, so that it
   * needs no padding.
   */
  private final long full;

  BareBlocker(BlockerSetup setup, BareFraming provider) {
    super(setup, setup.keepsWithinBlocks(provider.has(FramingTrait.MEASURED_BY_FIELDS)));
    oneToABlock = provider.has(FramingTrait.ONE_TO_A_BLOCK);
    length = framing.isFixed(null) ? framing.length(null, descriptor.layout()) : 0;
    align = Math.max(1, framing.blocking().align());
    if (framing.isFixed(null)) {
      fill = FixedFramer.fill(framing.blocking(), geometry.labelled(), machine);
    }
    long group = length * geometry.unit();
    boolean small = length > 0 && length < geometry.unit() && !geometry.flat();
    full = small && group <= geometry.block() ? geometry.block() / group * group : Long.MAX_VALUE;
    if (oneToABlock && !bounded) {
      throw refusal(
          "the framing is 'block', but a flat file has no blocks",
          "name the output .tap or .aws, or set 'container' or 'block-length' under 'storage'");
    }
    if (overflow(length) != null) {
      throw refusal(
          "a record of %s does not fit a block of %s"
              .formatted(size(length), size(geometry.block())),
          "make the blocks larger, or set 'spanning: true'");
    }
  }

  @Override
  protected @Nullable String problem() {
    if (length > 0 && bits > length) {
      return tooLong(length, "'length'");
    }
    if (bits == 0 && length == 0) {
      return "the record is empty, and would leave no trace in this framing";
    }
    if (fill != null && fill.fills(data, at, bits)) {
      return "the record holds nothing but what pads a block, and would be read as padding";
    }
    return overflow(stored());
  }

  @Override
  protected void write() throws IOException {
    long stored = stored();
    if (bounded && out.size() >= full) {
      endBlock();
    }
    makeRoom(stored);
    addData(0, stored);
    if (oneToABlock) {
      endBlock();
    }
  }

  @Override
  protected boolean findsRecordInZeros(long count) {
    if (oneToABlock) {
      return !geometry.flat();
    }
    long least = length > 0 ? length : measureZeros(LayoutLength.of(descriptor.layout()), count);
    return least > 0 && least <= count;
  }

  @Override
  protected boolean passesZeros() {
    return oneToABlock || (length > 0 && framing.blocking().padded());
  }

  private long stored() {
    return length > 0
        ? length
        : roundedUp(bits, oneToABlock && !geometry.flat() ? geometry.unit() : align);
  }
}
