package dev.unreel.cli;

import dev.unreel.pipelines.runner.RunRequest;
import dev.unreel.pipelines.runner.RunnerSetup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.runners.direct.DirectRunner;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The options of a command that runs a pipeline. Beam's own follow {@code --}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunnerOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--runner",
      paramLabel = "RUNNER",
      description = "direct (default), flink or dataflow. Beam's own options follow '--'.")
  @Nullable RunnerName runner;

  @Option(
      names = "--flink-master",
      paramLabel = "HOST:PORT",
      description = "The REST address of a Flink cluster. Without it, Flink runs in this process.")
  @Nullable String flinkMaster;

  @Option(
      names = "--split-size",
      paramLabel = "BYTES",
      converter = ByteSize.class,
      description = "How much input a worker takes at a time, such as 16M (default: 4M to 64M).")
  @Nullable Long splitBytes;

  RunnerName runner() {
    if (flinkMaster == null) {
      return runner != null ? runner : RunnerName.DIRECT;
    }
    if (runner != null && runner != RunnerName.FLINK) {
      throw new ParameterException(
          command.commandLine(), "--flink-master does not go with --runner " + runner);
    }
    return RunnerName.FLINK;
  }

  boolean hasOwnArguments(List<String> positional) {
    return positional.size() > beamArguments().size();
  }

  /** A command's positional arguments, less Beam's options. */
  List<String> ownArguments(List<String> positional) {
    List<String> own = positional.subList(0, positional.size() - beamArguments().size());
    if (own.isEmpty()) {
      throw new ParameterException(command.commandLine(), "name an input before '--'");
    }
    return own;
  }

  /** Zero leaves the choice to the job. */
  long splitBytes() {
    return splitBytes != null ? splitBytes : 0;
  }

  /** Beam's options, which this also gives to its file systems. */
  PipelineOptions pipelineOptions() {
    RunRequest request = request();
    if (request.has("runner")) {
      throw new ParameterException(command.commandLine(), "--runner goes before '--'");
    }
    PipelineOptions options = runner() == RunnerName.DIRECT ? direct(request) : ofExtra(request);
    FileSystems.setDefaultPipelineOptions(options);
    if ((runner() == RunnerName.DATAFLOW || flinkMaster != null)
        && command.root().userObject() instanceof Main main) {
      main.ending().runsElsewhere();
    }
    return options;
  }

  private PipelineOptions parse(List<String> arguments) {
    try {
      return PipelineOptionsFactory.fromArgs(arguments.toArray(String[]::new)).create();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "after '--': " + e.getMessage(), e);
    }
  }

  private PipelineOptions direct(RunRequest request) {
    DirectOptions options = parse(request.beamArguments()).as(DirectOptions.class);
    options.setRunner(DirectRunner.class);
    options.setBlockOnRun(false);
    options.setEnforceImmutability(false);
    options.setEnforceEncodability(false);
    if (!request.has("targetParallelism")) {
      // Beam's own default is at least three. A watch must go on looking while it decodes.
      int least = request.mode() == RunRequest.Mode.BATCH ? 1 : 2;
      options.setTargetParallelism(Math.max(least, Runtime.getRuntime().availableProcessors()));
    }
    return options;
  }

  private PipelineOptions ofExtra(RunRequest request) {
    try {
      RunnerSetup setup = runner().loadExtra();
      PipelineOptions options = parse(request.beamArguments());
      setup.configure(options, request);
      return options;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RunRequest request() {
    List<String> beam = new ArrayList<>(beamArguments());
    List<String> files = new ArrayList<>();
    command.positionalParameters().forEach(given -> files.addAll(given.originalStringValues()));
    files.removeAll(beam);
    OptionSpec output = command.findOption("--output");
    if (output != null) {
      files.addAll(output.originalStringValues());
    }
    if (flinkMaster != null) {
      beam.add("--flinkMaster=" + flinkMaster);
    }
    return new RunRequest(beam, files, mode());
  }

  private RunRequest.Mode mode() {
    ParseResult given = command.commandLine().getParseResult();
    if (!given.hasMatchedOption("--watch")) {
      return RunRequest.Mode.BATCH;
    }
    return given.hasMatchedOption("--until-idle")
        ? RunRequest.Mode.STREAM_THAT_ENDS
        : RunRequest.Mode.ENDLESS_STREAM;
  }

  private List<String> beamArguments() {
    List<String> all = command.root().commandLine().getParseResult().originalArgs();
    return all.contains("--") ? all.subList(all.indexOf("--") + 1, all.size()) : List.of();
  }
}
