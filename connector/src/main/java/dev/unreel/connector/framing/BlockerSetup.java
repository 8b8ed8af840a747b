package dev.unreel.connector.framing;

import dev.unreel.connector.container.BlockSink;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Blocking;
import dev.unreel.schemas.storage.Framing;

/** What the blocker of one file is made from. */
public record BlockerSetup(
    Descriptor descriptor, Framing framing, BlockGeometry geometry, BlockSink sink) {
  /** Whether records stay within blocks, under a framing in which they usually span or not. */
  public boolean keepsWithinBlocks(boolean usuallySpans) {
    Blocking blocking = framing.blocking();
    return !blocking.spans(usuallySpans) && (!geometry.flat() || blocking.length() > 0);
  }
}
