package dev.unreel.connector.framing;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes an {@link EnvelopeFraming}. A record whose length its header cannot give is refused. */
final class EnvelopeBlocker extends Blocker {
  private final Envelope envelope;

  EnvelopeBlocker(BlockerSetup setup, Envelope envelope) {
    super(setup, setup.keepsWithinBlocks(true));
    this.envelope = envelope;
  }

  @Override
  protected @Nullable String problem() {
    long stored = roundedUp(bits, Byte.SIZE);
    if (framing.length() > 0 && stored > framing.length()) {
      return tooLong(framing.length(), "'length'");
    }
    envelope.wrap(data, at, bits);
    if (envelope.length(envelope.header(), 0) != stored) {
      return "the record has %s, which the header of this framing cannot say"
          .formatted(size(stored));
    }
    return overflow(envelope.headerBits + stored + envelope.trailerBits);
  }

  @Override
  protected void write() throws IOException {
    long stored = roundedUp(bits, Byte.SIZE);
    makeRoom(envelope.headerBits + stored + envelope.trailerBits);
    out.append(envelope.header(), 0, envelope.headerBits);
    addData(0, stored);
    out.append(envelope.trailer(), 0, envelope.trailerBits);
  }

  @Override
  protected boolean findsRecordInZeros(long count) {
    return count >= envelope.headerBits;
  }
}
