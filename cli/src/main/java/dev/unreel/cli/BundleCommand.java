package dev.unreel.cli;

import dev.unreel.pipelines.files.WholeFile;
import dev.unreel.pipelines.runner.Bundle;
import dev.unreel.pipelines.runner.RunnerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code unreel bundle}. */
@Command(
    name = "bundle",
    description = "Make one jar for 'flink run' or a Dataflow Flex Template.",
    footer = "%nExample:%n  unreel bundle --runner flink -o unreel-flink.jar")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BundleCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Option(
      names = "--runner",
      required = true,
      paramLabel = "RUNNER",
      description = "flink or dataflow.")
  RunnerName runner;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JAR",
      description = "The jar to write.")
  Path output;

  @Option(names = "--overwrite", description = "Replace the jar if it exists.")
  boolean overwrite;

  @Override
  public Integer call() throws IOException {
    if (runner == RunnerName.DIRECT) {
      throw new ParameterException(command.commandLine(), "a bundle is for flink or dataflow");
    }
    WholeFile.claim(output, overwrite, Bundle.classPath());
    RunnerSetup setup = runner.loadExtra();
    main.monitor().describe(() -> "a jar appears only when it is whole");
    Bundle.write(Bundle.classPath(setup), setup.bundleMain().getName(), output);
    main.terminal().tell("Wrote " + output + " (" + ByteSize.show(Files.size(output)) + ")");
    return ExitStatus.CLEAN;
  }
}
