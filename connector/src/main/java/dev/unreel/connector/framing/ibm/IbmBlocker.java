package dev.unreel.connector.framing.ibm;

import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;
import java.io.IOException;

/** IBM's variable formats; {@link IbmFramer} has their layout. */
final class IbmBlocker extends SegmentBlocker {
  private static final int LONGEST_SEGMENT = 32_756;

  /** A flat file's records are not bound by a block, but only by what a descriptor can count. */
  private static final int MOST_COUNTED = 0xFFFF;

  private final boolean blocked;

  IbmBlocker(BlockerSetup setup, IbmFraming format) {
    super(
        setup,
        hasBlocks(setup, format) || !setup.geometry().flat(),
        shape(format, hasBlocks(setup, format)));
    blocked = format.blocked;
  }

  private static boolean hasBlocks(BlockerSetup setup, IbmFraming format) {
    return format.described != null
        ? format.described
        : !setup.geometry().flat() || format.blocked || format.spanned;
  }

  private static Shape shape(IbmFraming format, boolean hasBlocks) {
    int bytes =
        format.spanned ? LONGEST_SEGMENT : hasBlocks ? IbmFraming.LONGEST_BYTES : MOST_COUNTED;
    long longest = bytes * 8L - IbmFramer.WORD;
    return new Shape(
        Byte.SIZE, IbmFramer.WORD, longest, hasBlocks ? IbmFramer.WORD : 0, format.spanned);
  }

  @Override
  protected void segment(SegmentFramer.Part part, long from, long count) {
    long flags =
        (part.isFirst() ? 0 : IbmFramer.NOT_FIRST) | (part.isLast() ? 0 : IbmFramer.NOT_LAST);
    out.append(((count + IbmFramer.WORD) / 8) << 16 | flags, IbmFramer.WORD);
    addData(from, count);
  }

  @Override
  protected void write() throws IOException {
    super.write();
    if (bounded && !blocked) {
      endBlock();
    }
  }

  @Override
  protected long blockControl(long size) {
    return size / 8 > IbmFraming.LONGEST_BYTES ? 1L << 31 | size / 8 : (size / 8) << 16;
  }
}
