package dev.unreel.transforms;

import dev.unreel.schemas.api.Internal;
import org.apache.beam.sdk.metrics.Metrics;

/** The project's counters among a job's metrics. */
@Internal
public final class Counters {
  /** Their namespace. */
  public static final String NAMESPACE = "unreel";

  private Counters() {}

  /** Adds to a counter, which appears only once there is something to count. */
  public static void add(String name, long amount) {
    if (amount != 0) {
      Metrics.counter(NAMESPACE, name).inc(amount);
    }
  }
}
