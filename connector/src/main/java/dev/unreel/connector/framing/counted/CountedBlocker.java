package dev.unreel.connector.framing.counted;

import dev.unreel.connector.framing.Blocker;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.storage.LengthPrefix;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counted records. A prefix is worked out; a length among the record's own fields is checked. */
final class CountedBlocker extends Blocker {
  private final LengthPrefix count;
  private final long align;
  private final PrefixSolver solver;
  private final LayoutLength measure;
  private final BitBuffer framed = new BitBuffer();

  CountedBlocker(BlockerSetup setup) {
    super(setup, setup.keepsWithinBlocks(true));
    count = Objects.requireNonNull(framing.count());
    align = Math.max(1, framing.blocking().align());

    measure = LayoutLength.of(count.source(), count.length());
    solver = new PrefixSolver(count, measure);
  }

  @Override
  protected @Nullable String problem() {
    String formula = "'" + count.length().text() + "'";
    framed.setSize(0);
    long length;
    if (count.inPrefix()) {
      PrefixSolver.Prefix prefix = solver.solve(bits);
      if (prefix == null) {
        return "the record has %s, but no prefix makes %s that much".formatted(size(bits), formula);
      }
      framed.append(prefix.data(), 0, count.prefix());
      length = prefix.length();
    } else {
      try {
        length = measure.measure(data, at, bits);
      } catch (InvalidRecordException e) {
        return "the record's length is unknown: " + e.fault().reason();
      }
      if (length < bits || length > Layout.LARGEST_RECORD) {
        return "the record has %s, but its length, %s, is %s"
            .formatted(size(bits), formula, length < 0 ? "negative or null" : size(length));
      }
      framed.appendZeros(count.prefix());
    }
    framed.append(data, at, bits);
    framed.appendZeros(roundedUp(count.prefix() + length + count.suffix(), align) - framed.size());
    if (framed.size() == 0 || (fill != null && fill.fills(framed.array(), 0, framed.size()))) {
      return "the record and its count could not be told from the padding of a block";
    }
    return overflow(framed.size());
  }

  @Override
  protected void write() throws IOException {
    makeRoom(framed.size());
    out.append(framed.array(), 0, framed.size());
  }

  @Override
  protected boolean findsRecordInZeros(long zeros) {
    long room = zeros - count.prefix() - count.suffix();
    long length = room < 0 ? -1 : measureZeros(measure, count.inPrefix() ? count.prefix() : room);
    return length >= 0 && length <= room && length + count.prefix() + count.suffix() > 0;
  }
}
