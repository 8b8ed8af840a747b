package dev.unreel.pipelines.write;

import dev.unreel.connector.write.FileEncoder;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.job.Counters;
import dev.unreel.pipelines.job.Spread;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.RecordOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.coders.VarIntCoder;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.util.SerializableUtils;
import org.apache.beam.sdk.values.KV;
import org.jspecify.annotations.Nullable;

/**
 * Writes one legacy file or set of reels with a Beam pipeline. Pieces travel through it, not
 * records: each is encoded into a temporary file, and one last step frames those in order.
 */
public final class WriteJob {
  private static final String RESULT = "result";
  private static final String PLANNED = "pieces-planned";
  private static final String ENCODED = "pieces-encoded";

  private final Descriptor descriptor;
  private final Destination destination;
  private volatile @Nullable PipelineResult running;

  /** What was written: the counts, how many files they are in, and the names of the reels. */
  public record Outcome(Counts counts, int files, List<String> reels) {}

  /**
   * A job that writes records as this descriptor says.
   *
   * @throws DescriptorException if nothing could be written so
   */
  public WriteJob(Descriptor descriptor, Destination destination) {
    this.descriptor = descriptor;
    this.destination = destination;
    ImageWriter.trial(descriptor, destination.name());
  }

  /** Runs the job to its end. If it fails, it leaves no output. */
  public Outcome run(Source source, PipelineOptions options) throws IOException {
    try {
      boolean counted = source.hasFiles() && descriptor.kinds().differByFile();
      PipelineResult job = pipeline(counted ? new WholeSource(source) : source, options).run();
      running = job;
      PipelineResult.State state = job.waitUntilFinish();
      if (state != PipelineResult.State.DONE) {
        throw new IOException("the pipeline ended as " + state);
      }
      Assembly.Result result;
      try (InputStream in = Folders.open(destination.staging().file(RESULT))) {
        result =
            (Assembly.Result) SerializableUtils.deserializeFromByteArray(in.readAllBytes(), RESULT);
      }
      destination.commit(result.reels(), result.rejects());
      Cautions.of(descriptor, destination, result).forEach(result.counts()::warn);
      return new Outcome(
          result.counts(),
          result.files(),
          IntStream.rangeClosed(1, result.reels().size()).mapToObj(destination::reel).toList());
    } finally {
      destination.staging().remove();
    }
  }

  /** The share of the pieces that have been encoded, from 0 to 1, for another thread to show. */
  public double progress() {
    long planned = Counters.sum(running, PLANNED);
    return planned == 0 ? 0 : (double) Counters.sum(running, ENCODED) / planned;
  }

  private Pipeline pipeline(Source source, PipelineOptions options) {
    Pipeline pipeline = Pipeline.create(options);
    pipeline
        .apply("Source", Create.of(List.of(source)).withCoder(SerializableCoder.of(Source.class)))
        .apply("PlanPieces", ParDo.of(new PlanFn()))
        .setCoder(KvCoder.of(VarIntCoder.of(), SerializableCoder.of(Source.Piece.class)))
        .apply("Spread", new Spread<>())
        .apply("EncodePieces", ParDo.of(new EncodeFn(descriptor, destination)))
        .setCoder(SerializableCoder.of(PieceWriter.Done.class))
        .apply("OneKey", WithKeys.of((Void) null))
        .apply("Gather", GroupByKey.create())
        .apply("Assemble", ParDo.of(new AssembleFn(descriptor, destination)));
    return pipeline;
  }

  private static final class PlanFn extends DoFn<Source, KV<Integer, Source.Piece>> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(@Element Source source, OutputReceiver<KV<Integer, Source.Piece>> out)
        throws IOException {
      int[] count = {0};
      source.plan(piece -> out.output(KV.of(count[0]++, piece)));
      Metrics.counter(RecordOutput.METRICS, PLANNED).inc(count[0]);
      if (count[0] == 0) {
        // A file with no records is still written.
        out.output(KV.<Integer, Source.Piece>of(0, writer -> {}));
      }
    }
  }

  private static final class EncodeFn extends DoFn<KV<Integer, Source.Piece>, PieceWriter.Done> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final Destination destination;

    EncodeFn(Descriptor descriptor, Destination destination) {
      this.descriptor = descriptor;
      this.destination = destination;
    }

    @ProcessElement
    public void process(
        @Element KV<Integer, Source.Piece> piece, OutputReceiver<PieceWriter.Done> out)
        throws IOException {
      PieceWriter writer =
          new PieceWriter(
              new FileEncoder(descriptor, destination.name(), piece.getValue().map()), destination);
      try (writer) {
        piece.getValue().encode(writer);
      }
      Metrics.counter(RecordOutput.METRICS, ENCODED).inc();
      out.output(writer.done(piece.getKey()));
    }
  }

  /** Each attempt makes files of its own, and the last to finish says which they are. */
  private static final class AssembleFn extends DoFn<KV<Void, Iterable<PieceWriter.Done>>, Void> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final Destination destination;

    AssembleFn(Descriptor descriptor, Destination destination) {
      this.descriptor = descriptor;
      this.destination = destination;
    }

    @ProcessElement
    public void process(@Element KV<Void, Iterable<PieceWriter.Done>> all) throws IOException {
      SortedMap<Integer, PieceWriter.Done> pieces = new TreeMap<>();
      all.getValue().forEach(piece -> pieces.put(piece.number(), piece));
      Assembly.Result result =
          new Assembly(descriptor, destination).run(List.copyOf(pieces.values()));
      ResourceId attempt = destination.staging().temporary();
      try (OutputStream out = Folders.create(attempt)) {
        out.write(SerializableUtils.serializeToByteArray(result));
      }
      FileSystems.rename(List.of(attempt), List.of(destination.staging().file(RESULT)));
    }
  }
}
