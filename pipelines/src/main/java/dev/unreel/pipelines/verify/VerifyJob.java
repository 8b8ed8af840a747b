package dev.unreel.pipelines.verify;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.label.Reels;
import dev.unreel.pipelines.job.Spread;
import dev.unreel.pipelines.lossless.Manifest;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.schemas.Descriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.MoveOptions;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.values.KV;
import org.jspecify.annotations.Nullable;

/**
 * Verifies inputs with a Beam pipeline. Ranges and parts are worked on apart, and only their hashes
 * and sums meet. If those differ, the last step reads both sides in order to say where.
 */
public final class VerifyJob {
  private final Subject subject;

  /** Encodes the records that a descriptor gives, and compares them with any folder's. */
  public VerifyJob(Descriptor descriptor, boolean byKind, @Nullable StoredFolder folder)
      throws IOException {
    this.subject =
        new Subject(descriptor, byKind, folder, folder != null && folder.has(Manifest.NAME));
  }

  /** Runs the job. Its result comes back through a file in the options' temporary location. */
  public Verification run(List<Input> files, long splitBytes, PipelineOptions options)
      throws IOException {
    List<Input> inputs = List.copyOf(Reels.group(subject.descriptor(), files));
    String temporary =
        Objects.requireNonNullElse(options.getTempLocation(), System.getProperty("java.io.tmpdir"));
    ResourceId result =
        FileSystems.matchNewResource(temporary + "/unreel-verify-" + UUID.randomUUID(), false);
    Pipeline pipeline = Pipeline.create(options);
    Coder<Work> coder = SerializableCoder.of(Work.class);
    pipeline
        .apply("Work", Create.of(work(inputs)).withCoder(coder))
        .apply("PlanRanges", ParDo.of(new WorkFn(subject, splitBytes, true)))
        .setCoder(coder)
        .apply("Spread", new Spread<>())
        .apply("Compare", ParDo.of(new WorkFn(subject, splitBytes, false)))
        .setCoder(coder)
        .apply("OneKey", WithKeys.of((Void) null))
        .apply("Gather", GroupByKey.create())
        .apply("Conclude", ParDo.of(new ConcludeFn(subject, inputs, result)));
    try {
      PipelineResult.State state = pipeline.run().waitUntilFinish();
      if (state != PipelineResult.State.DONE) {
        throw new IOException("the pipeline ended as " + state);
      }
      return read(result);
    } finally {
      FileSystems.delete(List.of(result), MoveOptions.StandardMoveOptions.IGNORE_MISSING_FILES);
    }
  }

  private static Verification read(ResourceId result) throws IOException {
    try (InputStream in = Folders.open(result)) {
      return Verification.read(in);
    } catch (FileNotFoundException e) {
      throw new IOException(
          "the workers' result cannot be seen from here\n  hint    name a shared folder: -- --tempLocation=DIR",
          e);
    }
  }

  private List<Work> work(List<Input> inputs) throws IOException {
    List<Work> work = new ArrayList<>();
    if (subject.lossless()) {
      work.add(new Work.Trial());
    }
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      work.add(new Work.Whole(i, input));
      for (Input file : input instanceof ReelSet set ? set.reels() : List.of(input)) {
        work.add(new Work.Stored(work.size(), file));
      }
    }
    List<List<Input>> parts = subject.parts();
    for (int output = 0; output < parts.size(); output++) {
      for (Input part : parts.get(output)) {
        work.add(new Work.Part(output, work.size(), part));
      }
    }
    return work;
  }

  private static final class ConcludeFn extends DoFn<KV<Void, Iterable<Work>>, Void> {
    private static final long serialVersionUID = 1L;

    private final Subject subject;
    private final List<Input> inputs;
    private final ResourceId result;

    ConcludeFn(Subject subject, List<Input> inputs, ResourceId result) {
      this.subject = subject;
      this.inputs = inputs;
      this.result = result;
    }

    @ProcessElement
    public void process(@Element KV<Void, Iterable<Work>> gathered) throws IOException {
      List<Work> results = new ArrayList<>();
      gathered.getValue().forEach(results::add);
      String json = new Conclusion(subject, inputs, results).verification().toJson();
      try (OutputStream out = Folders.create(result)) {
        out.write(json.getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
