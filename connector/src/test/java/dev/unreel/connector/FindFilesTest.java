package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RecordScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.io.fs.MatchResult.Metadata;
import org.apache.beam.sdk.metrics.MetricNameFilter;
import org.apache.beam.sdk.metrics.MetricsFilter;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library finds files, and distrusts them, as the command does. */
class FindFilesTest {
  private final Pipeline pipeline = Pipeline.create();

  @TempDir Path folder;

  @Test
  void aGlobReadsEachFileOnceAndCountsWhatItPassesOver() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in[1]"));
    Files.createSymbolicLink(
        in.resolve("link"), Files.write(in.resolve("a"), NumberedFile.bytes(4)));
    Files.createSymbolicLink(in.resolve("lost"), in.resolve("gone"));
    Files.write(in.resolve(".a.Xy12"), NumberedFile.bytes(2));
    MetricsFilter filter =
        MetricsFilter.builder()
            .addNameFilter(MetricNameFilter.named("unreel", "passed-over-files"))
            .build();

    PAssert.thatSingleton(pipeline.apply(read(in + "/*")).apply(Count.globally())).isEqualTo(4L);

    var counters = pipeline.run().metrics().queryMetrics(filter).getCounters();
    assertThat(counters.iterator().next().getAttempted(), is(3L));
  }

  @Test
  void aFolderIsNotTakenForAnEmptyInput() {
    pipeline.apply(read(folder.toString()));

    assertThat(failure(), containsString("is a folder"));
  }

  @Test
  void aFileThatGrowsOnceItIsMatchedFailsThePipeline() throws IOException {
    Path file = Files.write(folder.resolve("a"), NumberedFile.bytes(4));
    pipeline
        .apply(FileIO.match().filepattern(file.toString()))
        .apply(ParDo.of(new GrowFn()))
        .apply(FileIO.readMatches())
        .apply(LegacyIO.readFiles(NumberedFile.DESCRIPTOR));

    assertThat(failure(), containsString("a changed during the job: its size went from 18 to 27"));
  }

  @Test
  void soDoesOneThatIsRewrittenUnderItsReaderWithTheSameSizeAndTime() throws IOException {
    Path file = Files.write(folder.resolve("a"), NumberedFile.bytes(4));
    FileTime time = Files.getLastModifiedTime(file);
    Input input = FileSystemInput.of(new ListedFile(file.toString(), 18, 0));
    RecordScanner scanner = RecordScanner.open(NumberedFile.DESCRIPTOR, Range.whole(input));

    Files.setLastModifiedTime(Files.write(file, new byte[18]), time);

    assertThrows(ChangedInputException.class, scanner::close);
  }

  private static Read<GenericRecord> read(String pattern) {
    return LegacyIO.read(NumberedFile.DESCRIPTOR).from(pattern);
  }

  private String failure() {
    return assertThrows(Pipeline.PipelineExecutionException.class, pipeline::run).getMessage();
  }

  private static final class GrowFn extends DoFn<Metadata, Metadata> {
    @ProcessElement
    public void process(@Element Metadata file, OutputReceiver<Metadata> out) throws IOException {
      Files.write(Path.of(file.resourceId().toString()), new byte[9], StandardOpenOption.APPEND);
      out.output(file);
    }
  }
}
