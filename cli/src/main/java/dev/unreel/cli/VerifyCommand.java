package dev.unreel.cli;

import dev.unreel.pipelines.Restore;
import dev.unreel.pipelines.Verify;
import dev.unreel.pipelines.report.Verification;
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
    Verify verify =
        Verify.of(runnerOptions.ownArguments(arguments)).withSplitBytes(runnerOptions.splitBytes());
    verify = against == null ? verify : verify.against(against);
    if (descriptorOptions.isAnySet() || against == null || !Restore.isLossless(against)) {
      verify = verify.withDescriptorLoader(descriptorOptions::load);
    }
    Verification result = verify.run(options, main.monitor());
    SummaryText.warn(result.warnings(), main.terminal());
    if (result.firstReject() != null) {
      main.terminal().tell(result.firstReject());
    }
    main.terminal().print(json ? result.toJson() : VerificationText.of(result).stripTrailing());
    if (result.verdict() == Verification.Verdict.DIFFERENT) {
      return ExitStatus.FAILED;
    }
    if (result.lacksData()) {
      return ExitStatus.REJECTS;
    }
    return strict && !result.isClean() ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }
}
