package dev.unreel.connector.framing;

import dev.unreel.schemas.storage.Framing;
import java.io.IOException;

/** IBM's variable formats; {@link IbmFramer} has their layout. */
final class IbmBlocker extends SegmentBlocker {
  /** The most that IBM's access methods allow a plain block, or a record with its descriptor. */
  private static final int LONGEST_BYTES = 32_760;

  private static final int LONGEST_SEGMENT = 32_756;

  /** A flat file's records are not bound by a block, but only by what a descriptor can count. */
  private static final int MOST_COUNTED = 0xFFFF;

  private final boolean blocked;

  IbmBlocker(Parts parts) {
    super(parts, hasBlocks(parts) || !parts.geometry().flat(), shape(parts));
    blocked = framing.kind() == Framing.Kind.VB || framing.kind() == Framing.Kind.VBS;
  }

  private static boolean hasBlocks(Parts parts) {
    Boolean described = parts.framing().blocking().described();
    return described != null
        ? described
        : !parts.geometry().flat() || parts.framing().kind() != Framing.Kind.V;
  }

  private static Shape shape(Parts parts) {
    Framing.Kind kind = parts.framing().kind();
    boolean spanned = kind == Framing.Kind.VS || kind == Framing.Kind.VBS;
    int bytes = spanned ? LONGEST_SEGMENT : hasBlocks(parts) ? LONGEST_BYTES : MOST_COUNTED;
    long longest = bytes * 8L - IbmFramer.WORD;
    return new Shape(
        Byte.SIZE, IbmFramer.WORD, longest, hasBlocks(parts) ? IbmFramer.WORD : 0, spanned);
  }

  @Override
  void segment(SegmentFramer.Part part, long from, long count) {
    long flags =
        switch (part) {
          case WHOLE -> 0;
          case FIRST -> IbmFramer.NOT_LAST;
          case MIDDLE -> IbmFramer.NOT_FIRST | IbmFramer.NOT_LAST;
          case LAST -> IbmFramer.NOT_FIRST;
        };
    out.append(((count + IbmFramer.WORD) / 8) << 16 | flags, IbmFramer.WORD);
    addData(from, count);
  }

  @Override
  void write() throws IOException {
    super.write();
    if (bounded && !blocked) {
      endBlock();
    }
  }

  @Override
  long blockControl(long size) {
    return size / 8 > LONGEST_BYTES ? 1L << 31 | size / 8 : (size / 8) << 16;
  }
}
