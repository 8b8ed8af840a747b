package dev.unreel.connector.framing.bare;

import dev.unreel.connector.framing.BoundedFramer;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;

/** One record a block. */
final class BlockFramer extends BoundedFramer {
  BlockFramer(FramerSetup setup) {
    super(setup, false);
  }

  @Override
  protected boolean find(DataWindow window, RawRecord record) throws IOException {
    if (!begin(window)) {
      return false;
    }
    if (end == ENDLESS) {
      throw new UnreelException(
          "the framing is 'block', but this is not a tape image",
          "use 'framing: fixed', or name the container under 'storage'");
    }
    long bits = room(window, Layout.LARGEST_RECORD);
    if (window.isFlat()
        && window.position() + bits < end
        && !allowsLoosePadding()
        && dropPadding(window)) {
      return false;
    }
    boolean ragged = window.endingAfter(bits).ragged();
    window.take(bits, record);
    if (ragged) {
      record.reject(Fault.Kind.SHORT_RECORD, "the block ends inside a word");
    }
    return true;
  }
}
