package dev.unreel.connector;

import dev.unreel.connector.input.PassedOver;
import dev.unreel.connector.input.watch.Arrival;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.connector.input.watch.WatchState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.NullableCoder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.splittabledofn.ManualWatermarkEstimator;
import org.apache.beam.sdk.transforms.splittabledofn.RestrictionTracker;
import org.apache.beam.sdk.transforms.splittabledofn.SplitResult;
import org.apache.beam.sdk.transforms.splittabledofn.WatermarkEstimators;
import org.apache.beam.sdk.values.KV;
import org.joda.time.Duration;
import org.joda.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Lists files again and again. Its restriction is all that it remembers, so a runner's checkpoint
 * holds that together with the arrivals in flight; a restriction with no key has no work left.
 * Beam's own {@code Watch} cannot wait for a file to settle, since its polls share no state.
 *
 * @param <S> the state of the condition that ends the watch
 */
@DoFn.UnboundedPerElement
final class WatchFn<S> extends DoFn<WatchState, Arrival> {
  private static final long serialVersionUID = 1L;

  private final List<String> patterns;
  private final Duration interval;
  private final Duration settlingTime;
  private final Watch.Growth.TerminationCondition<String, S> end;

  WatchFn(
      List<String> patterns,
      Duration interval,
      Duration settlingTime,
      Watch.Growth.TerminationCondition<String, S> end) {
    this.patterns = List.copyOf(patterns);
    this.interval = interval;
    this.settlingTime = settlingTime;
    this.end = end;
  }

  @GetInitialRestriction
  public KV<WatchState, S> restriction(@Element WatchState earlier) {
    return KV.of(earlier, end.forNewInput(Instant.now(), String.join(" ", patterns)));
  }

  @GetRestrictionCoder
  public Coder<KV<WatchState, S>> restrictionCoder() {
    return KvCoder.of(
        NullableCoder.of(SerializableCoder.of(WatchState.class)), end.getStateCoder());
  }

  @NewTracker
  public RestrictionTracker<KV<WatchState, S>, KV<WatchState, S>> tracker(
      @Restriction KV<WatchState, S> state) {
    return new Tracker<>(state);
  }

  @GetInitialWatermarkEstimatorState
  public Instant firstWatermark(@Timestamp Instant timestamp) {
    return timestamp;
  }

  @NewWatermarkEstimator
  public WatermarkEstimators.Manual watermark(@WatermarkEstimatorState Instant state) {
    return new WatermarkEstimators.Manual(state);
  }

  @ProcessElement
  public ProcessContinuation process(
      RestrictionTracker<KV<WatchState, S>, KV<WatchState, S>> tracker,
      ManualWatermarkEstimator<Instant> watermark,
      OutputReceiver<Arrival> out)
      throws IOException {
    KV<WatchState, S> before = tracker.currentRestriction();
    if (before.getKey() == null) {
      return ProcessContinuation.stop();
    }
    List<ListedFile> listing = list(before.getKey());
    // After a restart on another machine, the clock may be behind the watermark.
    Instant now = Collections.max(List.of(Instant.now(), watermark.currentWatermark()));
    List<Arrival> arrivals = new ArrayList<>();
    WatchState after =
        before.getKey().see(listing, now.getMillis(), settlingTime.getMillis(), arrivals::add);
    S state = arrivals.isEmpty() ? before.getValue() : end.onSeenNewOutput(now, before.getValue());
    state = end.onPollComplete(state);
    boolean last = after.waiting().isEmpty() && end.canStopPolling(now, state);
    if (!tracker.tryClaim(KV.of(last ? null : after, state))) {
      return ProcessContinuation.stop();
    }
    arrivals.forEach(arrival -> out.outputWithTimestamp(arrival, now));
    watermark.setWatermark(now);
    return last
        ? ProcessContinuation.stop()
        : ProcessContinuation.resume().withResumeDelay(interval);
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder
        .add(DisplayData.item("watchForNewFilesInterval", interval))
        .add(DisplayData.item("settlingTime", settlingTime));
  }

  /**
   * A link or folder that cannot be followed is listed like a file, so that it is reported once.
   */
  private List<ListedFile> list(WatchState known) throws IOException {
    List<ListedFile> files = new ArrayList<>();
    FileListing listing =
        new FileListing(
            other -> {
              if (other.kind() == PassedOver.Kind.UNREACHABLE) {
                files.add(ListedFile.unreachable(other.name()));
              }
            });
    listing
        .poll(patterns, known.arrived().keySet())
        .forEach(file -> files.add(ListedFile.of(file)));
    return files;
  }

  /** A claim is the state after one listing. A split gives all further listings to the residual. */
  private static final class Tracker<S>
      extends RestrictionTracker<KV<WatchState, S>, KV<WatchState, S>> {
    private KV<WatchState, S> state;

    Tracker(KV<WatchState, S> state) {
      this.state = state;
    }

    @Override
    public boolean tryClaim(KV<WatchState, S> next) {
      if (state.getKey() == null) {
        return false;
      }
      state = next;
      return true;
    }

    @Override
    public KV<WatchState, S> currentRestriction() {
      return state;
    }

    @Override
    public @Nullable SplitResult<KV<WatchState, S>> trySplit(double fractionOfRemainder) {
      KV<WatchState, S> rest = state;
      if (rest.getKey() == null) {
        return null;
      }
      state = KV.of(null, rest.getValue());
      return SplitResult.of(state, rest);
    }

    @Override
    public void checkDone() {
      if (state.getKey() != null) {
        throw new IllegalStateException("the watch has neither ended nor been handed on");
      }
    }

    @Override
    public IsBounded isBounded() {
      return state.getKey() == null ? IsBounded.BOUNDED : IsBounded.UNBOUNDED;
    }
  }
}
