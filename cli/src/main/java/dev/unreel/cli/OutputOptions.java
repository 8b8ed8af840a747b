package dev.unreel.cli;

import dev.unreel.pipelines.Restore;
import dev.unreel.pipelines.WriteLegacy;
import dev.unreel.pipelines.report.RestoreResult;
import dev.unreel.pipelines.report.WriteResult;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import org.apache.beam.sdk.options.PipelineOptions;
import picocli.CommandLine.Option;

/** The options of a command that writes a legacy file, and the running of its job. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class OutputOptions {

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write. Its extension may choose a container: .tap, .aws, .het, .e11, .tpc or .p7b.")
  String output;

  @Option(names = "--overwrite", description = "Replace earlier output of this name.")
  boolean overwrite;

  @Option(names = "--strict", description = "Exit with status 1 if there is a warning.")
  boolean strict;

  @Option(
      names = "--file-per-input",
      description = "Give each input a file of its own on the output tape.")
  boolean filePerInput;

  private final long started = System.nanoTime();

  /** Runs a write with these options, tells what came of it, and gives the exit status. */
  int run(
      WriteLegacy write,
      Descriptor target,
      RunnerOptions runner,
      PipelineOptions options,
      Main main)
      throws IOException {
    WriteLegacy job =
        (filePerInput ? write.withFilePerInput() : write)
            .to(target, output)
            .withSplitBytes(runner.splitBytes());
    job = overwrite ? job.withOverwrite() : job;
    WriteResult result;
    try (ProgressBar unused = new ProgressBar(main.terminal(), main.monitor())) {
      result = job.run(options, main.monitor());
    }
    WriteText.tell(result, System.nanoTime() - started, main.terminal());
    return result.lacksData() ? ExitStatus.REJECTS : status(result.isClean());
  }

  /** The same for a restoring. */
  int run(Restore restore, Main main) throws IOException {
    RestoreResult result =
        (overwrite ? restore.withOverwrite() : restore).to(output).run(main.monitor());
    WriteText.tell(result, main.terminal());
    return status(result.isClean());
  }

  private int status(boolean clean) {
    return strict && !clean ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }
}
