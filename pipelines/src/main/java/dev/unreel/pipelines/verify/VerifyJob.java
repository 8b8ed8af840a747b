package dev.unreel.pipelines.verify;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.options.PipelineOptions;
import org.jspecify.annotations.Nullable;

/**
 * Verifies inputs with a Beam pipeline. Ranges and parts are worked on apart, and only their hashes
 * and sums meet. If those differ, the last step reads both sides in order to say where.
 */
public final class VerifyJob {
  private static final String RESULT = "result";

  private final VerifySubject subject;

  /** Encodes the records that a descriptor gives, and compares them with any folder's. */
  public VerifyJob(Descriptor descriptor, @Nullable StoredFolder folder) throws IOException {
    this.subject =
        new VerifySubject(descriptor, folder, folder != null && folder.has(LosslessIndex.NAME));
  }

  /** Runs the job. Its result comes back through a file in the options' temporary location. */
  public Verification run(
      List<Input> files, List<String> passedOver, long splitBytes, PipelineOptions options)
      throws IOException {
    List<Input> inputs = InputResolver.resolve(subject.descriptor(), files);
    String temporary =
        Objects.requireNonNullElse(options.getTempLocation(), System.getProperty("java.io.tmpdir"));
    Staging staging = Staging.fresh(Folders.locate(temporary, true), "verify").disposable();

    try {
      new Job<>(
              work(inputs),
              new VerifyStep(subject, splitBytes, true),
              new VerifyStep(subject, splitBytes, false),
              new Conclude(subject, inputs, passedOver, staging))
          .run(options);
      for (Input input : inputs) {
        input.requireUnchanged();
      }
      return read(staging.file(RESULT));
    } finally {
      staging.remove();
    }
  }

  private static Verification read(ResourceId result) throws IOException {
    try {
      return new ObjectMapper().readValue(Folders.read(result), Verification.class);
    } catch (FileNotFoundException e) {
      throw new UnreelException(
          Diagnostic.of(
              "the workers' result cannot be seen from here",
              "name a shared folder: -- --tempLocation=DIR"),
          e);
    }
  }

  private List<VerifyTask> work(List<Input> inputs) throws IOException {
    List<VerifyTask> work = new ArrayList<>();
    if (subject.lossless()) {
      work.add(new VerifyTask.Trial());
    }
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      work.add(new VerifyTask.Whole(i, input));
      // A lossless folder keeps the members of an archive, so only they are hashed.
      for (Input file : input.isArchive() ? List.<Input>of() : input.reels()) {
        work.add(new VerifyTask.Stored(work.size(), file));
      }
    }
    List<List<Input>> parts = subject.parts();
    for (int output = 0; output < parts.size(); output++) {
      for (Input part : parts.get(output)) {
        work.add(new VerifyTask.Part(output, work.size(), part));
      }
    }
    return work;
  }

  private record Conclude(
      VerifySubject subject, List<Input> inputs, List<String> passedOver, Staging staging)
      implements JobStep<List<VerifyTask>, Void> {

    @Override
    public void run(List<VerifyTask> results, Consumer<Void> none) throws IOException {
      Verification found =
          new VerificationBuilder(subject, inputs, results).verification(passedOver);
      staging.keep(RESULT, new ObjectMapper().writeValueAsString(found));
    }
  }
}
