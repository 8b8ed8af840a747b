package dev.unreel.connector;

import dev.unreel.connector.input.watch.Arrival;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.connector.input.watch.WatchState;
import dev.unreel.transforms.Counters;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.io.fs.MetadataCoderV2;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.joda.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the files of a {@link Read}: those that match now, or those that arrive. */
final class FindFiles extends PTransform<PBegin, PCollection<FileIO.ReadableFile>> {
  static final FindFiles UNSET = new FindFiles(null, null, null);

  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(FindFiles.class);
  private static final String PASSED_OVER = "passed-over-files";

  private final @Nullable String pattern;
  private final @Nullable Polling polling;
  private final @Nullable Duration settlingTime;

  private record Polling(Duration interval, Watch.Growth.TerminationCondition<String, ?> end)
      implements Serializable {}

  private FindFiles(
      @Nullable String pattern, @Nullable Polling polling, @Nullable Duration settlingTime) {
    this.pattern = pattern;
    this.polling = polling;
    this.settlingTime = settlingTime;
  }

  FindFiles from(String filePattern) {
    return new FindFiles(filePattern, polling, settlingTime);
  }

  FindFiles watching(Duration interval, Watch.Growth.TerminationCondition<String, ?> end) {
    return new FindFiles(pattern, new Polling(interval, end), settlingTime);
  }

  FindFiles settling(Duration time) {
    return new FindFiles(pattern, polling, time);
  }

  @Override
  public PCollection<FileIO.ReadableFile> expand(PBegin input) {
    if (pattern == null) {
      throw new IllegalStateException("LegacyIO.read needs from(...) to say which files to read");
    }
    if (polling == null && settlingTime != null) {
      throw new IllegalStateException("withSettlingTime needs watchForNewFiles");
    }
    PCollection<MatchResult.Metadata> matches =
        polling == null
            ? input
                .apply("Pattern", Create.of(pattern))
                .apply("Match", ParDo.of(new MatchFn()))
                .setCoder(MetadataCoderV2.of())
                .apply("Spread", new DistributeWork<>())
            : input
                .apply(
                    "Start",
                    Create.of(WatchState.after(List.of()))
                        .withCoder(SerializableCoder.of(WatchState.class)))
                .apply("Watch", watch(pattern, polling))
                .apply("FirstArrivals", ParDo.of(new FirstArrivalsFn()))
                .setCoder(MetadataCoderV2.of());
    return matches.apply("Open", FileIO.readMatches());
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder.addIfNotNull(DisplayData.item("filePattern", pattern));
    if (pattern != null && polling != null) {
      builder.delegate(watch(pattern, polling));
    }
  }

  private WatchFiles watch(String files, Polling how) {
    Duration time = settlingTime != null ? settlingTime : WatchFiles.DEFAULT_SETTLING_TIME;
    return new WatchFiles(List.of(files), how.interval(), time, how.end());
  }

  private static void warn(String counter, String warning) {
    LOG.warn("{}", warning);
    Counters.add(counter, 1);
    Counters.add("warnings", 1);
  }

  /** It claims that the file can seek, since {@link FileSystemInput} later finds out for itself. */
  private static MatchResult.Metadata match(ListedFile file) {
    return MatchResult.Metadata.builder()
        .setResourceId(FileSystems.matchNewResource(file.name(), false))
        .setSizeBytes(file.size())
        .setLastModifiedMillis(file.modified())
        .setIsReadSeekEfficient(true)
        .build();
  }

  private static final class MatchFn extends DoFn<String, MatchResult.Metadata> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(@Element String pattern, OutputReceiver<MatchResult.Metadata> out)
        throws IOException {
      new FileListing(other -> warn(PASSED_OVER, other.message()))
          .add(pattern)
          .forEach(file -> out.output(match(ListedFile.of(file))));
    }
  }

  private static final class FirstArrivalsFn extends DoFn<Arrival, MatchResult.Metadata> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(@Element Arrival arrival, OutputReceiver<MatchResult.Metadata> out) {
      String objection = arrival.objection();
      if (objection == null) {
        out.output(match(arrival.file()));
      } else {
        warn(
            arrival.changed() ? "changed-files" : PASSED_OVER,
            arrival.file().name() + ": " + objection);
      }
    }
  }
}
