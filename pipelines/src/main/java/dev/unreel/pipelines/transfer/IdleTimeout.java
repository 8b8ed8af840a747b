package dev.unreel.pipelines.transfer;

import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.InstantCoder;
import org.apache.beam.sdk.transforms.Watch;
import org.joda.time.Duration;
import org.joda.time.Instant;
import org.jspecify.annotations.Nullable;

/** Ends a watch when nothing has arrived for a time. Unlike Beam's, it counts from the start. */
record IdleTimeout(Duration limit) implements Watch.Growth.TerminationCondition<String, Instant> {
  @Override
  public Coder<Instant> getStateCoder() {
    return InstantCoder.of();
  }

  @Override
  public Instant forNewInput(Instant now, @Nullable String input) {
    return now;
  }

  @Override
  public Instant onSeenNewOutput(Instant now, Instant last) {
    return now;
  }

  @Override
  public boolean canStopPolling(Instant now, Instant last) {
    return now.isAfter(last.plus(limit));
  }

  @Override
  public String toString(Instant last) {
    return "idle since " + last;
  }
}
