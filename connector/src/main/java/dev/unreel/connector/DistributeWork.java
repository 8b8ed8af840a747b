package dev.unreel.connector;

import dev.unreel.schemas.api.Internal;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.Reshuffle;
import org.apache.beam.sdk.transforms.Values;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.PCollection;

/**
 * Deals pieces of work out to the workers. On the direct runner each key of a shuffle costs a
 * bundle in every later step, and those costs grow with their square, so there the pieces are dealt
 * round a few keys.
 */
@Internal
public final class DistributeWork<T> extends PTransform<PCollection<T>, PCollection<T>> {
  private static final long serialVersionUID = 1L;
  private static final int KEYS_PER_CORE = 8;

  /** Shared, so that the turns go round evenly however the pieces are bundled. */
  private static final AtomicLong TURN = new AtomicLong();

  @Override
  public PCollection<T> expand(PCollection<T> pieces) {
    if (!pieces.getPipeline().getOptions().getRunner().getSimpleName().equals("DirectRunner")) {
      return pieces.apply(Reshuffle.viaRandomKey());
    }
    int keys = KEYS_PER_CORE * Runtime.getRuntime().availableProcessors();
    return pieces
        .apply("Deal", WithKeys.of((T piece) -> Math.floorMod(TURN.getAndIncrement(), keys)))
        .setCoder(KvCoder.of(VarIntCoder.of(), pieces.getCoder()))
        .apply(Reshuffle.of())
        .apply(Values.create());
  }
}
