package dev.unreel.cli;

import dev.unreel.pipelines.DataSet;
import dev.unreel.pipelines.WriteLegacy;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.beam.sdk.options.PipelineOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code unreel convert}. */
@Command(
    name = "convert",
    description =
        "Convert one legacy form to another, field by name, with every value rounded once.",
    footer =
        "%nExample:%n  unreel convert payroll.dat -d multics.yaml --to ibm.yaml -o payroll.aws")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files or globs, in the order to write them.")
  List<String> arguments;

  @Mixin DescriptorOptions descriptorOptions;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FILE",
      description = "The target's YAML descriptor.")
  Path to;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "YAML that gives target fields their sources, constants and defaults.")
  @Nullable Path mapFile;

  @Option(
      names = "--one-file",
      description = "Join the files of a tape, rather than keep them apart.")
  boolean oneFile;

  @Spec CommandSpec command;
  @Mixin OutputOptions outputOptions;
  @Mixin RunnerOptions runnerOptions;

  @Override
  public Integer call() throws IOException {
    if (oneFile && outputOptions.filePerInput) {
      throw new ParameterException(
          command.commandLine(), "give --one-file or --file-per-input, not both");
    }
    PipelineOptions options = runnerOptions.pipelineOptions();
    Descriptor source = descriptorOptions.load();
    Descriptor target = Descriptor.load(to);
    WriteLegacy write = WriteLegacy.from(DataSet.of(source, runnerOptions.ownArguments(arguments)));
    write = mapFile == null ? write : write.withFieldMap(mapFile);
    write = oneFile ? write.withOneFile() : write;
    return outputOptions.run(write, target, runnerOptions, options, main);
  }
}
