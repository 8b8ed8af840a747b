package dev.unreel.pipelines;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.pipelines.verify.VerifyJob;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.jspecify.annotations.Nullable;

/**
 * Proves that the records of legacy data encode back to the bits that they were read from, and that
 * a folder holds just those records.
 *
 * <pre>{@code
 * Verification result = Verify.of(payroll).against("out/payroll").run();
 * }</pre>
 */
public final class Verify {
  private final String name;
  private final List<String> inputs;
  private final @Nullable Function<Map<String, String>, Descriptor> loader;
  private final @Nullable String folder;
  private final long splitBytes;

  private Verify(
      String name,
      List<String> inputs,
      @Nullable Function<Map<String, String>, Descriptor> loader,
      @Nullable String folder,
      long splitBytes) {
    this.name = name;
    this.inputs = inputs;
    this.loader = loader;
    this.folder = folder;
    this.splitBytes = splitBytes;
  }

  /** Verifies a data set. Its inputs are read more than once, so none may be a pipe. */
  public static Verify of(DataSet data) {
    return new Verify(data.name(), data.inputs(), data.descriptor()::with, null, 0);
  }

  /** Verifies files or globs {@link #against} a lossless folder, which has their descriptor. */
  public static Verify of(List<String> inputs) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("a verification needs at least one input");
    }
    return new Verify("", List.copyOf(inputs), null, null, 0);
  }

  /**
   * Also compares the records with those in a folder that {@link Transfer} filled. For a named data
   * set, that is its subfolder if there is one.
   */
  public Verify against(String folder) {
    return new Verify(name, inputs, loader, folder, splitBytes);
  }

  /** How much input a worker takes at a time; 0 lets the job choose. */
  public Verify withSplitBytes(long bytes) {
    return new Verify(name, inputs, loader, folder, bytes);
  }

  /** Takes a descriptor that is loaded with the settings which an old lossless folder needs. */
  @Experimental
  public Verify withDescriptorLoader(Function<Map<String, String>, Descriptor> loader) {
    return new Verify(name, inputs, loader, folder, splitBytes);
  }

  /** Runs on the direct runner, as {@link #run(PipelineOptions)} does. */
  public Verification run() throws IOException {
    return run(PipelineOptionsFactory.create());
  }

  /**
   * Runs a pipeline to its end. A difference is a result, not an exception. On a cluster, the
   * options' temporary location must be a folder that the workers and this process can see.
   */
  public Verification run(PipelineOptions options) throws IOException {
    return JobMonitor.run(monitor -> run(options, monitor));
  }

  /** The same, for a program that handles interruptions. */
  @Experimental
  public Verification run(PipelineOptions options, JobMonitor monitor) throws IOException {
    FileSystems.setDefaultPipelineOptions(options);
    InputFinder finder = monitor.finder();
    List<Input> files = finder.named(inputs);
    InputFinder.requireFiles(files, "verify");
    InputFinder.requireData(files);
    monitor.describe(() -> "nothing was proved");
    long split = InputFinder.splitBytes(splitBytes, files);
    return job().run(files, finder.passedOver(), split, options);
  }

  private VerifyJob job() throws IOException {
    StoredFolder stored = folder == null ? null : StoredFolder.of(folder).subfolderOrSelf(name);
    if (stored != null && stored.has(LosslessIndex.NAME)) {
      LosslessIndex index = stored.index();
      if (loader != null) {
        index.requireSame(loader, stored.name(), "leave it out, and the folder's own copy is used");
      }
      return new VerifyJob(index.loadDescriptor(), stored);
    }
    if (loader == null) {
      throw new RefusedException(
          "the inputs have no descriptor", "give a data set, or verify against a lossless folder");
    }
    Descriptor descriptor = loader.apply(Map.of());
    if (stored == null || !stored.parts(descriptor).stream().allMatch(List::isEmpty)) {
      return new VerifyJob(descriptor, stored);
    }
    if (!stored.hasKinds()) {
      throw new UnreelException(
          stored.name() + " has no part-* files of Avro or JSON lines",
          "give the folder that 'read -o' filled");
    }
    return new VerifyJob(descriptor.splitByKind(), stored);
  }
}
