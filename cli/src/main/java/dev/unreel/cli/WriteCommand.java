package dev.unreel.cli;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.pipelines.write.FolderSource;
import dev.unreel.pipelines.write.JoinedSources;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.pipelines.write.source.RecordFileSource;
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
  RecordFileSource.@Nullable Form form;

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
        return RestoreCommand.run(name, descriptorOptions, outputOptions, main);
      }
    }
    Descriptor descriptor = descriptorOptions.load();
    List<Group> groups = new ArrayList<>();
    Inputs finder = main.inputs();
    for (String name : names) {
      List<Input> files;
      if (StoredFolder.isFolder(name)) {
        StoredFolder folder = StoredFolder.of(name);
        List<Input> parts = folder.finishedParts();
        files = finder.named(parts.stream().map(Input::name).toList());
        if (files.size() == parts.size()) {
          groups.add(new Group(parts, folder));
          continue;
        }
      } else {
        files = finder.named(List.of(name));
      }
      files.forEach(input -> groups.add(new Group(List.of(input), null)));
    }
    return write(descriptor, groups, options);
  }

  /** One file, or the parts of one folder. */
  private record Group(List<Input> files, @Nullable StoredFolder folder) {}

  private int write(Descriptor descriptor, List<Group> groups, PipelineOptions options)
      throws IOException {
    List<Input> inputs = new ArrayList<>();
    List<Input> originals = new ArrayList<>();
    for (Group group : groups) {
      inputs.addAll(group.files());
      originals.addAll(group.folder() == null ? group.files() : group.folder().files());
    }
    Destination destination =
        outputOptions.claim(descriptor, inputs, ProtectedInputs.of(originals), main.ending());
    try {
      for (int i = 0; i < inputs.size(); i++) {
        inputs.set(i, rereadable(inputs.get(i), destination));
      }
      RecordFileSource.Choices choices =
          new RecordFileSource.Choices(form, encoding, delimiter, decimalMark);
      long split = runnerOptions.splitBytes(inputs);
      List<RecordSource> sources = new ArrayList<>();
      boolean blank = true;
      int from = 0;
      for (Group group : groups) {
        StoredFolder folder = group.folder();
        List<Input> files = inputs.subList(from, from + group.files().size());
        RecordFileSource own =
            RecordFileSource.of(files, folder != null, descriptor, choices, split);
        sources.add(folder == null ? own : checked(folder, files, own));
        // A finished folder vouches for its parts, even if they hold no record.
        blank &= folder == null && own.isBlank();
        from += files.size();
      }
      if (blank) {
        throw Inputs.empty(inputs);
      }
      RecordSource source = new JoinedSources(sources, outputOptions.filePerInput);
      return outputOptions.run(descriptor, destination, source, options, main.terminal());
    } finally {
      destination.staging().remove();
    }
  }

  private static RecordSource checked(StoredFolder folder, List<Input> files, RecordSource parts)
      throws IOException {
    List<String> warnings = new ArrayList<>(folder.passedOver(files));
    warnings.addAll(folder.warnings());
    return new FolderSource(
        folder.name(), parts, folder.report().records(), folder.losses(), warnings);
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
