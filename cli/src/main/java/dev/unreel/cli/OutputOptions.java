package dev.unreel.cli;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.pipelines.write.WriteJob;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.util.List;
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
  private long inputBytes;

  /** The output, if it may be written from these inputs. */
  Destination claim(
      Descriptor target, List<Input> inputs, ProtectedInputs originals, ExitHandler ending)
      throws IOException {
    if (filePerInput && !ImageWriter.trial(target, output).recording().allowsMoreFiles()) {
      throw target
          .storage()
          .writing()
          .error(
              "--file-per-input needs a tape, but the output can have only one file",
              "name it .tap, .aws or .het, with labels other than 'multics'");
    }
    inputBytes = Inputs.bytes(inputs);
    boolean numbered = target.storage().writing().reelSize() > 0;
    Destination destination = Destination.claim(output, numbered, overwrite, originals.and(target));
    ending.describe(output, destination::isCommitted);
    return destination;
  }

  /** Writes a source's records, tells what came of them, and gives the exit status. */
  int run(
      Descriptor target,
      Destination destination,
      RecordSource source,
      PipelineOptions options,
      Terminal terminal)
      throws IOException {
    WriteJob job = new WriteJob(target, destination);
    WriteJob.Outcome outcome;
    try (ProgressBar unused =
        new ProgressBar(terminal, inputBytes, () -> (long) (job.progress() * inputBytes))) {
      outcome = job.run(source, options);
    }
    boolean warned =
        WriteText.tellWritten(outcome, destination, System.nanoTime() - started, terminal);
    if (outcome.lacksData()) {
      return ExitStatus.REJECTS;
    }
    return strict && warned ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }
}
