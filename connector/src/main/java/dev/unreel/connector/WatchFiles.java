package dev.unreel.connector;

import dev.unreel.connector.input.watch.Arrival;
import dev.unreel.connector.input.watch.WatchState;
import dev.unreel.schemas.api.Internal;
import java.util.List;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.values.PCollection;
import org.joda.time.Duration;

/**
 * Finds files as they arrive, by the rule of {@link WatchState}. Its input has one element: the
 * files that an earlier watch has read. It is public for the command's sake; a pipeline uses {@link
 * Read#watchForNewFiles}.
 */
@Internal
public final class WatchFiles extends PTransform<PCollection<WatchState>, PCollection<Arrival>> {
  /** How long a file must stay the same before it is read, unless the user says. */
  public static final Duration DEFAULT_SETTLING_TIME = Duration.standardSeconds(10);

  private static final long serialVersionUID = 1L;

  private final WatchFn<?> fn;

  /**
   * Lists the folders and globs at each interval. It goes on past {@code end} while a file is
   * settling.
   */
  public WatchFiles(
      List<String> patterns,
      Duration interval,
      Duration settlingTime,
      Watch.Growth.TerminationCondition<String, ?> end) {
    if (interval.getMillis() < 1 || settlingTime.getMillis() < 0) {
      throw new IllegalArgumentException(
          "the interval must be above zero, and the settling time must not be below it");
    }
    fn = new WatchFn<>(patterns, interval, settlingTime, end);
  }

  @Override
  public PCollection<Arrival> expand(PCollection<WatchState> earlier) {
    return earlier.apply("Poll", ParDo.of(fn)).setCoder(SerializableCoder.of(Arrival.class));
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder.delegate(fn);
  }
}
