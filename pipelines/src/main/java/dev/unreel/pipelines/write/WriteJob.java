package dev.unreel.pipelines.write;

import dev.unreel.connector.write.FileEncoder;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.Counters;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.encode.adapt.FieldMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.util.SerializableUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes one legacy file or set of reels with a Beam pipeline. Pieces travel through it, not
 * records: each is encoded into a temporary file, and one last step puts those together.
 */
public final class WriteJob {
  private static final String RESULT = "result";
  private static final String PLANNED = "pieces-planned";
  private static final String ENCODED = "pieces-encoded";

  private final Descriptor descriptor;
  private final Destination destination;
  private final long bareBits;
  private volatile @Nullable Job<RecordSource, Numbered, PieceWriter.Done> running;

  /** What was written: the counts, how many files they are in, and the names of the reels. */
  public record Outcome(
      Totals totals, List<String> warnings, boolean lacksData, int files, List<String> reels) {
    public Outcome counts() {
      return this;
    }

    public long records() {
      return totals.records();
    }

    public long rejected() {
      return totals.rejected();
    }

    public long filtered() {
      return totals.filtered();
    }

    public RemarkCounts remarks() {
      return totals.remarks();
    }

    public @Nullable String firstReject() {
      return totals.firstReject();
    }

    /** The output in words. */
    public String output() {
      if (reels.isEmpty()) {
        return "none, since no record could be written";
      }
      return reels.size() == 1
          ? reels.get(0)
          : reels.size() + " reels, " + reels.get(0) + " to " + reels.get(reels.size() - 1);
    }
  }

  /**
   * A job that writes records as this descriptor says.
   *
   * @throws DescriptorException if nothing could be written so
   */
  public WriteJob(Descriptor descriptor, Destination destination) {
    this.descriptor = descriptor;
    this.destination = destination;
    this.bareBits = ImageWriter.trial(descriptor, destination.name()).bareBits();
  }

  /** Runs the job to its end. If it fails, it leaves no output. */
  public Outcome run(RecordSource source, PipelineOptions options) throws IOException {
    try {
      boolean counted = source.hasFiles() && descriptor.kinds().differByFile();
      Job<RecordSource, Numbered, PieceWriter.Done> job =
          new Job<>(
              List.of(counted ? new WholeSource(source) : source),
              planStep(options),
              new EncodeStep(descriptor, destination, source.map()),
              new AssembleStep(descriptor, destination));
      running = job;
      job.run(options);
      OutputAssembler.Result result;
      try (InputStream in = Folders.open(destination.staging().file(RESULT))) {
        result =
            (OutputAssembler.Result)
                SerializableUtils.deserializeFromByteArray(in.readAllBytes(), RESULT);
      }
      for (ResourceId reel : result.reels()) {
        // A signal waits for the commit, so the slow part of it is done first.
        Folders.flush(reel);
      }
      destination.commit(result.reels(), result.rejects()).forEach(result.findings()::warn);
      if (!result.reels().isEmpty()) {
        OutputWarnings.of(descriptor, destination, result).forEach(result.findings()::warn);
      }
      return new Outcome(
          result.totals(),
          result.findings().warnings(),
          result.findings().lacksData() || result.totals().rejected() > 0,
          result.files(),
          IntStream.rangeClosed(1, result.reels().size()).mapToObj(destination::reel).toList());
    } finally {
      destination.staging().remove();
    }
  }

  /** The share of the pieces that have been encoded, from 0 to 1, for another thread to show. */
  public double progress() {
    Job<?, ?, ?> job = running;
    long planned = job == null ? 0 : job.count(PLANNED);
    return job == null || planned == 0 ? 0 : (double) job.count(ENCODED) / planned;
  }

  /** Only the threads of one process can be trusted to share a file. */
  private PlanStep planStep(PipelineOptions options) {
    ResourceId shared = destination.staging().temporary();
    boolean shares = Job.isDirect(options) && Folders.isLocal(shared);
    return new PlanStep(shared, shares ? bareBits : 0);
  }

  private record Numbered(int number, RecordSource.Piece piece, InPlaceWriter.@Nullable Place place)
      implements Serializable {}

  /**
   * Gives each piece its place in a shared file, if records have {@code length} bits there and
   * those before it have been counted. Unless some are then rejected, that file is the output.
   */
  private record PlanStep(ResourceId shared, long length)
      implements JobStep<RecordSource, Numbered> {
    @Override
    public String name() {
      return "PlanPieces";
    }

    @Override
    public void run(RecordSource source, Consumer<Numbered> out) throws IOException {
      int[] count = {0};
      long[] next = {length > 0 ? 0 : -1};
      source.plan(
          piece -> {
            long at = next[0];
            boolean counted =
                at >= 0
                    && piece.mostRecords() >= 0
                    && piece.mostRecords() <= (Long.MAX_VALUE - at) / length;
            long room = counted ? piece.mostRecords() * length : Long.MAX_VALUE;
            next[0] = counted ? at + room : -1;
            out.accept(
                new Numbered(
                    count[0]++, piece, at < 0 ? null : new InPlaceWriter.Place(shared, at, room)));
          });
      Metrics.counter(Counters.NAMESPACE, PLANNED).inc(count[0]);
      if (count[0] == 0) {
        // A file with no records is still written.
        out.accept(new Numbered(0, writer -> {}, null));
      }
    }
  }

  private static final class EncodeStep implements JobStep<Numbered, PieceWriter.Done> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final Destination destination;

    private final FieldMap map;
    private transient @Nullable FileEncoder encoder;

    EncodeStep(Descriptor descriptor, Destination destination, FieldMap map) {
      this.descriptor = descriptor;
      this.destination = destination;
      this.map = map;
    }

    @Override
    public String name() {
      return "EncodePieces";
    }

    @Override
    public void run(Numbered numbered, Consumer<PieceWriter.Done> out) throws IOException {
      if (encoder == null) {
        encoder = new FileEncoder(descriptor, destination.name(), map);
      }
      PieceWriter writer = new PieceWriter(encoder, destination, numbered.place());
      try (writer) {
        numbered.piece().encode(writer);
      }
      Metrics.counter(Counters.NAMESPACE, ENCODED).inc();
      out.accept(writer.done(numbered.number()));
    }
  }

  /** Each attempt makes files of its own, and the last to finish says which they are. */
  private record AssembleStep(Descriptor descriptor, Destination destination)
      implements JobStep<List<PieceWriter.Done>, Void> {
    @Override
    public String name() {
      return "Assemble";
    }

    @Override
    public void run(List<PieceWriter.Done> all, Consumer<Void> none) throws IOException {
      SortedMap<Integer, PieceWriter.Done> pieces = new TreeMap<>();
      all.forEach(piece -> pieces.put(piece.number(), piece));
      OutputAssembler.Result result =
          new OutputAssembler(descriptor, destination).run(List.copyOf(pieces.values()));
      ResourceId attempt = destination.staging().temporary();
      try (OutputStream out = Folders.create(attempt)) {
        out.write(SerializableUtils.serializeToByteArray(result));
      }
      Folders.rename(attempt, destination.staging().file(RESULT));
    }
  }
}
