package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one descriptor's inputs are read into a folder. A {@link Batch} or a {@link WatchJob} runs
 * it.
 */
public final class ReadJob {
  private static final long SMALLEST_DEFAULT_SPLIT = 4L << 20;
  private static final long LARGEST_DEFAULT_SPLIT = 64L << 20;
  private static final int RANGES_WANTED = 32;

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

  /** Null unless the job is lossless. */
  @Nullable SkeletonFiles keeper() {
    return lossless ? new SkeletonFiles(descriptor, folder, byKind) : null;
  }

  Commit commit() {
    return new Commit(descriptor, folder, format, byKind, keeper());
  }

  static Report report(OutputFolder folder) throws IOException {
    try (InputStream in = Folders.open(folder.file(OutputFolder.REPORT))) {
      return Report.read(in);
    }
  }

  Descriptor descriptor() {
    return descriptor;
  }

  JobState.Target target(String name, List<Input> inputs) {
    return JobState.Target.of(name, descriptor, format, byKind, inputs);
  }
}
