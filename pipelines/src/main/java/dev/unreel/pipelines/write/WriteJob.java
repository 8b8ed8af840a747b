package dev.unreel.pipelines.write;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.write.FileEncoder;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.report.WriteResult;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.Counters;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.encode.adapt.FieldMap;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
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
  private final List<String> passedOver;

  /**
   * A job that writes records as this descriptor says.
   *
   * @param passedOver what was left out before it began, for its result
   * @throws DescriptorException if nothing could be written so
   */
  public WriteJob(Descriptor descriptor, Destination destination, List<String> passedOver) {
    this.passedOver = passedOver;
    this.descriptor = descriptor;
    this.destination = destination;
    this.bareBits = ImageWriter.trial(descriptor, destination.name()).bareBits();
  }

  /** Runs the job to its end. The caller removes the destination's hidden folder. */
  public WriteResult run(
      RecordSource source,
      List<Input> inputs,
      long splitBytes,
      PipelineOptions options,
      JobMonitor monitor)
      throws IOException {
    boolean whole = source.hasFiles() && descriptor.kinds().differByFile();
    Job<RecordSource, Numbered, PieceWriter.Done> job =
        new Job<>(
            List.of(whole ? inOnePiece(source) : source),
            planStep(options, InputFinder.splitBytes(splitBytes, inputs)),
            new EncodePieces(descriptor, destination, source.map()),
            new Assemble(descriptor, destination));
    long inputBytes = InputFinder.bytes(inputs);
    monitor.track(
        inputBytes,
        () -> (long) ((double) inputBytes * job.count(ENCODED) / Math.max(1, job.count(PLANNED))));
    job.run(options);
    byte[] result = Folders.read(destination.staging().file(RESULT));
    return commit(
        (OutputAssembler.Result) SerializableUtils.deserializeFromByteArray(result, RESULT));
  }

  private WriteResult commit(OutputAssembler.Result result) throws IOException {
    for (ResourceId reel : result.reels()) {
      // A signal waits for the commit, so the slow part of it is done first.
      Folders.flush(reel);
    }
    Totals totals = result.totals();
    SourceFindings findings = result.findings();
    destination.commit(result.reels(), result.rejects()).forEach(findings::warn);
    if (!result.reels().isEmpty()) {
      OutputWarnings.of(descriptor, destination, result).forEach(findings::warn);
    }
    List<String> warnings = new ArrayList<>(findings.warnings());
    warnings.addAll(totals.remarks().writingWarnings());
    return new WriteResult(
        IntStream.rangeClosed(1, result.reels().size()).mapToObj(destination::reel).toList(),
        result.files(),
        totals.records(),
        totals.filtered(),
        totals.rejected(),
        result.rejects() == null ? null : destination.rejects(),
        totals.firstReject(),
        totals.remarks().byName(),
        warnings,
        passedOver,
        findings.lacksData() || totals.rejected() > 0);
  }

  /**
   * Where each file has kinds of its own, a record cannot be encoded until the files before it have
   * been counted.
   */
  private static RecordSource inOnePiece(RecordSource source) {
    return (splitBytes, pieces) -> {
      List<RecordSource.Piece> all = new ArrayList<>();
      source.plan(splitBytes, all::add);
      pieces.accept(
          writer -> {
            for (RecordSource.Piece piece : all) {
              piece.encode(writer);
            }
          });
    };
  }

  /** Only the threads of one process can be trusted to share a file. */
  private PlanPieces planStep(PipelineOptions options, long splitBytes) {
    ResourceId shared = destination.staging().temporary();
    boolean shares = Job.isDirect(options) && Folders.isLocal(shared);
    return new PlanPieces(shared, shares ? bareBits : 0, splitBytes);
  }

  private record Numbered(int number, RecordSource.Piece piece, BareRecords.@Nullable Place place)
      implements Serializable {}

  /**
   * Numbers the pieces. If every record has {@code length} bits and the earlier pieces know their
   * counts, it also gives each piece its place in a shared file. That file becomes the output
   * unless a record is rejected.
   */
  private record PlanPieces(ResourceId shared, long length, long splitBytes)
      implements JobStep<RecordSource, Numbered> {

    @Override
    public void run(RecordSource source, Consumer<Numbered> out) throws IOException {
      int[] count = {0};
      long[] next = {length > 0 ? 0 : -1};
      source.plan(
          splitBytes,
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
                    count[0]++, piece, at < 0 ? null : new BareRecords.Place(shared, at, room)));
          });
      Metrics.counter(Counters.NAMESPACE, PLANNED).inc(count[0]);
      if (count[0] == 0) {
        // A file with no records is still written.
        out.accept(new Numbered(0, writer -> {}, null));
      }
    }
  }

  private static final class EncodePieces implements JobStep<Numbered, PieceWriter.Done> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final Destination destination;

    private final FieldMap map;
    private transient @Nullable FileEncoder encoder;

    EncodePieces(Descriptor descriptor, Destination destination, FieldMap map) {
      this.descriptor = descriptor;
      this.destination = destination;
      this.map = map;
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

  /**
   * A runner may repeat this step. Each attempt makes its own files, and the last result stands.
   */
  private record Assemble(Descriptor descriptor, Destination destination)
      implements JobStep<List<PieceWriter.Done>, Void> {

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
