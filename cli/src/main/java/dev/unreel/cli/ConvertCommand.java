package dev.unreel.cli;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.pipelines.write.LegacySource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.FieldMatches;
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
    FieldMap map = mapFile == null ? FieldMap.BY_NAME : FieldMap.load(mapFile);
    FieldMatches findings = LegacySource.check(source, target, map);
    String unused = "nothing takes the source's " + String.join(", ", findings.unused());
    if (!findings.problems().isEmpty()) {
      throw new DescriptorException(
          new Location(target.name(), 0),
          String.join("\n  and     ", findings.problems()),
          "give each a source, a constant or a default in --map FILE"
              + (findings.unused().isEmpty() ? "" : "; " + unused));
    }
    if (!findings.unused().isEmpty()) {
      main.terminal().tell("warning: " + unused);
    }
    List<Input> inputs = main.inputs().named(runnerOptions.ownArguments(arguments));
    Inputs.requireData(inputs);
    ProtectedInputs originals = ProtectedInputs.of(inputs).and(source).and(mapFile);
    Destination destination = outputOptions.claim(target, inputs, originals, main.ending());
    try {
      LegacySource.Kept kept =
          oneFile
              ? LegacySource.Kept.NOTHING
              : outputOptions.filePerInput ? LegacySource.Kept.ALL : LegacySource.Kept.TAPE_FILES;
      LegacySource records =
          new LegacySource(source, inputs, map, kept, runnerOptions.splitBytes(inputs));
      int status = outputOptions.run(target, destination, records, options, main.terminal());
      return status == ExitStatus.CLEAN && outputOptions.strict && !findings.unused().isEmpty()
          ? ExitStatus.FAILED
          : status;
    } finally {
      destination.staging().remove();
    }
  }
}
