package dev.unreel.connector.framing;

import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;

/**
 * Reads an {@link EnvelopeFraming}. A record whose envelope is wrong is rejected alone if a sound
 * record or the block's end bears out its length. Otherwise the rest of the block goes with it.
 */
final class EnvelopeFramer extends BoundedFramer {
  private static final String MISMATCH = "the record's header or trailer does not match its data";

  private final Envelope envelope;

  EnvelopeFramer(FramerSetup setup, Envelope envelope) {
    super(setup, true);
    this.envelope = envelope;
  }

  @Override
  protected boolean find(DataWindow window, RawRecord record) throws IOException {
    if (!reachControl(window, envelope.headerBits, "a record's header")) {
      return false;
    }
    long bits = envelope.length(window.data(), window.at());
    if (bits < 0 || bits > longest) {
      return damaged(
          Bits.show(window.data(), window.at(), envelope.headerBits, Byte.SIZE)
              + " is not the header of a record of this file");
    }
    long whole = envelope.headerBits + bits + envelope.trailerBits;
    if (room(window, whole) < whole) {
      return overrun(bits);
    }
    boolean sound = envelope.isSound(window.data(), window.at(), bits);
    if (!sound && !isBoundary(window, whole)) {
      return damaged(MISMATCH);
    }
    long start = window.position();
    window.take(envelope.headerBits, bits, envelope.trailerBits, record);
    if (record.isInBadBlock()) {
      doubtLength(window, start, envelope.headerBits);
    }
    if (!sound) {
      record.reject(Fault.Kind.DAMAGE, MISMATCH);
    }
    return true;
  }

  /** Whether the block ends this far ahead, or a sound record starts there. */
  private boolean isBoundary(DataWindow window, long ahead) throws IOException {
    long room = room(window, ahead + envelope.headerBits);
    if (room < ahead + envelope.headerBits) {
      return room == ahead;
    }
    long bits = envelope.length(window.data(), window.at() + ahead);
    long reach = ahead + envelope.headerBits + bits + envelope.trailerBits;
    return bits >= 0
        && bits <= longest
        && room(window, reach) == reach
        && envelope.isSound(window.data(), window.at() + ahead, bits);
  }
}
