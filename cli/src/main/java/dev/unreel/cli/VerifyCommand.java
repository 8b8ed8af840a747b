package dev.unreel.cli;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.verify.Verification;
import dev.unreel.pipelines.verify.VerifyJob;
import dev.unreel.schemas.Descriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.beam.sdk.options.PipelineOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code unreel verify}. */
@Command(
    name = "verify",
    description = "Prove that the records, or those in a folder, encode back to the input.",
    footer =
        "%nExample:%n  unreel verify accounts.dat --copybook accounts.cpy --against out/accounts")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class VerifyCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "The legacy files or globs.")
  List<String> arguments;

  @Mixin DescriptorOptions descriptorOptions;

  @Option(
      names = "--against",
      paramLabel = "DIR",
      description = "A folder that 'read' filled with Avro or JSON lines.")
  @Nullable String against;

  @Option(names = "--json", description = "Give the result as JSON.")
  boolean json;

  @Option(
      names = "--strict",
      description = "Exit with status 1 if there is a warning, or records are equal in value only.")
  boolean strict;

  @Mixin RunnerOptions runnerOptions;

  @Override
  public Integer call() throws IOException {
    PipelineOptions options = runnerOptions.pipelineOptions();
    List<Input> inputs = main.inputs().named(runnerOptions.ownArguments(arguments));
    Inputs.requireFiles(inputs, "verify");
    Inputs.requireData(inputs);
    main.ending().describe(() -> "nothing was proved");
    Verification result = job().run(inputs, runnerOptions.splitBytes(inputs), options);
    SummaryText.warn(result.warnings(), main.terminal());
    if (result.firstReject() != null) {
      main.terminal().tell(result.firstReject());
    }
    main.terminal().print(json ? result.toJson() : VerificationText.of(result).stripTrailing());
    if (result.verdict() == Verification.Verdict.DIFFERENT) {
      return ExitStatus.FAILED;
    }
    boolean flawless =
        result.verdict() == Verification.Verdict.IDENTICAL && result.warnings().isEmpty();
    return result.rejected() > 0 || !result.missing().isEmpty()
        ? ExitStatus.REJECTS
        : strict && !flawless ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }

  private VerifyJob job() throws IOException {
    if (against == null) {
      return new VerifyJob(descriptorOptions.load(), false, null);
    }
    StoredFolder folder = StoredFolder.of(against);

    if (folder.has(LosslessIndex.NAME)) {
      LosslessIndex manifest = folder.manifest();
      descriptorOptions.requireSame(
          manifest.descriptor(), against, "leave it out, and the folder's own copy is used");
      return new VerifyJob(Descriptor.of(manifest.descriptor()), manifest.byKind(), folder);
    }
    Descriptor descriptor = descriptorOptions.load();
    if (!folder.parts(List.of(descriptor.outputs().whole()), false).get(0).isEmpty()) {
      return new VerifyJob(descriptor, false, folder);
    }
    if (!folder.hasKinds()) {
      throw new FileNotFoundException(
          against
              + " has no part-* files of Avro or JSON lines\n  hint    give the folder that 'read -o' filled");
    }
    return new VerifyJob(descriptor.withKinds(), true, folder);
  }
}
