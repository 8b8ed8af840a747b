package dev.unreel.pipelines.cli;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.modern.ModernSource;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.Originals;
import dev.unreel.pipelines.output.WriteFailure;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.pipelines.write.SeparateFiles;
import dev.unreel.pipelines.write.Source;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.fs.ResourceId;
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
      paramLabel = "NAME",
      description = "The input's: avro, jsonl or csv (default: by content).")
  ModernSource.@Nullable Form form;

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
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw new ParameterException(command.commandLine(), "--decimal-mark takes . or ,");
    }
    if (delimiter != null && "\"\r\n".indexOf(delimiter) >= 0) {
      throw new ParameterException(
          command.commandLine(), "--delimiter cannot be a quote or a line end");
    }
    PipelineOptions options = runnerOptions.pipelineOptions();
    List<String> names = runnerOptions.ownArguments(arguments);
    for (String name : names) {
      if (StoredFolder.isLossless(name)) {
        if (names.size() > 1) {
          throw new ParameterException(
              command.commandLine(),
              name
                  + " is a lossless folder, which is restored alone; give its part-* files to write its records with others");
        }
        return Restore.run(name, descriptorOptions, outputOptions, main);
      }
    }
    Descriptor descriptor = descriptorOptions.load();
    List<List<Input>> groups = new ArrayList<>();
    List<Input> inFolders = new ArrayList<>();
    for (String name : names) {
      if (StoredFolder.isFolder(name)) {
        StoredFolder folder = StoredFolder.of(name);
        groups.add(folder.finishedParts());
        inFolders.addAll(folder.files());
      } else {
        Inputs.find(List.of(name)).forEach(input -> groups.add(List.of(input)));
      }
    }
    return write(descriptor, groups, inFolders, options);
  }

  /** A group is one file, or the parts of one folder. */
  private int write(
      Descriptor descriptor,
      List<List<Input>> groups,
      List<Input> inFolders,
      PipelineOptions options)
      throws IOException {
    List<Input> inputs = new ArrayList<>();
    groups.forEach(inputs::addAll);
    Originals originals = Originals.of(Stream.concat(inputs.stream(), inFolders.stream()).toList());
    Destination destination = outputOptions.claim(descriptor, inputs, originals, main.ending());
    try {
      for (int i = 0; i < inputs.size(); i++) {
        inputs.set(i, rereadable(inputs.get(i), destination));
      }
      ModernSource.Choices choices =
          new ModernSource.Choices(form, encoding, delimiter, decimalMark);
      long split = runnerOptions.splitBytes(inputs);
      List<Source> sources = new ArrayList<>();
      // A finished folder vouches for its parts, even if they hold no record.
      boolean blank = inFolders.isEmpty();
      int from = 0;
      for (List<Input> group : outputOptions.filePerInput ? groups : List.of(inputs)) {
        ModernSource own =
            ModernSource.of(inputs.subList(from, from + group.size()), descriptor, choices, split);
        sources.add(own);
        blank &= own.isBlank();
        from += group.size();
      }
      if (blank) {
        throw Inputs.empty(inputs);
      }
      Source source = outputOptions.filePerInput ? new SeparateFiles(sources) : sources.get(0);
      return outputOptions.run(descriptor, destination, source, options, main.terminal());
    } finally {
      destination.staging().remove();
    }
  }

  /** A pipe can be read only once, so it is copied. */
  private static Input rereadable(Input input, Destination destination) throws IOException {
    if (!(input instanceof LocalInput) || input.size() != Input.UNKNOWN_SIZE) {
      return input;
    }
    ResourceId copy = destination.staging().temporary();
    try (InputStream in = Channels.newInputStream(input.open());
        OutputStream out = Folders.create(copy)) {
      return new Copy(input.name(), new FileSystemInput(copy.toString(), in.transferTo(out)));
    } catch (IOException e) {
      throw e instanceof WriteFailure ? e : ByteReader.unreadable(input.name(), e);
    }
  }

  private record Copy(String name, Input copy) implements Input {
    @Override
    public long size() {
      return copy.size();
    }

    @Override
    public ReadableByteChannel open() throws IOException {
      return copy.open();
    }
  }
}
