package dev.unreel.pipelines.read;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.job.Spread;
import dev.unreel.pipelines.lossless.KeepFn;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.pipelines.output.PartFormat;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.View;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionView;

/**
 * How one descriptor's inputs are read into a folder. A {@link Batch} or a {@link WatchJob} runs
 * it.
 */
public final class ReadJob {
  private static final long SMALLEST_DEFAULT_SPLIT = 4L << 20;
  private static final long LARGEST_DEFAULT_SPLIT = 64L << 20;
  private static final int RANGES_WANTED = 16;

  private final Descriptor descriptor;
  private final OutputFolder folder;
  private final PartFormat format;
  private final boolean byKind;
  private boolean lossless;

  /** {@code byKind} gives each kind of record a subfolder and a schema of its own. */
  public ReadJob(Descriptor descriptor, OutputFolder folder, PartFormat format, boolean byKind) {
    this.byKind = byKind;
    this.descriptor = descriptor;
    this.folder = folder;
    this.format = format;
  }

  /** A split size that depends on the inputs alone, so that every attempt has the same ranges. */
  public static long defaultSplitBytes(long inputBytes) {
    return Math.max(
        SMALLEST_DEFAULT_SPLIT, Math.min(LARGEST_DEFAULT_SPLIT, inputBytes / RANGES_WANTED));
  }

  /** The same job, which also keeps all that is needed to restore its inputs bit for bit. */
  public ReadJob lossless() {
    ReadJob job = new ReadJob(descriptor.withResidue(), folder, format, byKind);
    job.lossless = true;
    return job;
  }

  public OutputFolder folder() {
    return folder;
  }

  RangeWork work(long splitBytes) {
    return new RangeReader(descriptor, folder, format, byKind, splitBytes);
  }

  CommitFn commit() {
    return new CommitFn(descriptor, folder, format, byKind);
  }

  static Report report(OutputFolder folder) throws IOException {
    try (InputStream in = Folders.open(folder.file(OutputFolder.REPORT))) {
      return Report.read(in);
    }
  }

  /** The last step of a pipeline that runs this job alone. */
  ParDo.SingleOutput<KV<Void, Iterable<Outcome>>, Void> commitStep(
      PCollection<KV<Integer, Input>> inputs) {
    return lossless ? commitWithSkeletons(inputs) : ParDo.of(commit());
  }

  Descriptor descriptor() {
    return descriptor;
  }

  JobState.Target target(String name, List<Input> inputs) throws IOException {
    return JobState.Target.of(name, descriptor, format, byKind, inputs);
  }

  private ParDo.SingleOutput<KV<Void, Iterable<Outcome>>, Void> commitWithSkeletons(
      PCollection<KV<Integer, Input>> inputs) {
    KeepFn keep = new KeepFn(descriptor, folder, byKind);
    PCollectionView<List<KeepFn.Kept>> skeletons =
        inputs
            .apply("SpreadInputs", new Spread<>())
            .apply("KeepSkeletons", ParDo.of(keep))
            .setCoder(SerializableCoder.of(KeepFn.Kept.class))
            .apply("Skeletons", View.asList());
    return ParDo.of(new LosslessCommitFn(commit(), keep, skeletons)).withSideInputs(skeletons);
  }
}
