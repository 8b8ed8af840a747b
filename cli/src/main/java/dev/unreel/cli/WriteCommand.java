package dev.unreel.cli;

import dev.unreel.pipelines.Restore;
import dev.unreel.pipelines.WriteLegacy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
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

/** {@code unreel write}. */
@Command(
    name = "write",
    description =
        "Encode Avro, JSON lines, CSV or a folder from 'read' as a legacy file or tape image.",
    footer = "%nExample:%n  unreel write accounts.csv --copybook accounts.cpy -o accounts.dat")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class WriteCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Spec CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files, globs or folders, in the order to write them; - is standard input.")
  List<String> arguments;

  @Mixin DescriptorOptions descriptorOptions;

  @Mixin OutputOptions outputOptions;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The input's: avro, jsonl, csv or a plug-in's (default: by content).")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "That of text input, if it is not Unicode.")
  @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "Between the cells of CSV (default: , ; | or tab).")
  @Nullable Character delimiter;

  @Option(
      names = "--decimal-mark",
      paramLabel = "CHAR",
      description = "Before the fractions of CSV: . or ,")
  @Nullable Character decimalMark;

  @Mixin RunnerOptions runnerOptions;

  @Override
  public Integer call() throws IOException {
    PipelineOptions options = runnerOptions.pipelineOptions();
    List<String> names = runnerOptions.ownArguments(arguments);
    WriteLegacy write = WriteLegacy.from(names);
    write = set("--format", format, write, WriteLegacy::withFormat);
    write = set("--encoding", encoding, write, WriteLegacy::withEncoding);
    write = set("--delimiter", delimiter, write, WriteLegacy::withDelimiter);
    write = set("--decimal-mark", decimalMark, write, WriteLegacy::withDecimalMark);
    if (names.size() == 1 && Restore.isLossless(names.get(0))) {
      Restore restore = Restore.from(names.get(0));
      return outputOptions.run(
          descriptorOptions.isAnySet()
              ? restore.withDescriptorLoader(descriptorOptions::load)
              : restore,
          main);
    }
    return outputOptions.run(write, descriptorOptions.load(), runnerOptions, options, main);
  }

  /** Applies an option if it was given, and blames it for a value that the library refuses. */
  private <T> WriteLegacy set(
      String option,
      @Nullable T value,
      WriteLegacy write,
      BiFunction<WriteLegacy, T, WriteLegacy> setter) {
    try {
      return value == null ? write : setter.apply(write, value);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), option + ": " + e.getMessage(), e);
    }
  }
}
