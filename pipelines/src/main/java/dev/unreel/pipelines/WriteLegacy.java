package dev.unreel.pipelines;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.report.WriteResult;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.pipelines.write.JoinedSources;
import dev.unreel.pipelines.write.LegacySource;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.pipelines.write.WriteJob;
import dev.unreel.pipelines.write.source.FileSample;
import dev.unreel.pipelines.write.source.RecordFileFormat;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.transforms.encode.adapt.FieldMap;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.jspecify.annotations.Nullable;

/**
 * Writes one legacy file, or one set of reels, with its records in the order of their source. The
 * output is read back before it gets its name, and never replaces an input.
 *
 * <pre>{@code
 * WriteResult result = WriteLegacy.from("accounts.csv").to(descriptor, "accounts.aws").run();
 * }</pre>
 */
public final class WriteLegacy {
  private final Consumer<Settings> changes;
  private final Settings settings = new Settings();

  /** What the methods have chosen. Each copy applies all the changes so far to its own. */
  private static final class Settings {
    List<String> inputs = List.of();
    @Nullable DataSet legacy;
    @Nullable Descriptor target;
    String output = "";
    @Nullable RecordFileFormat format;
    @Nullable Charset encoding;
    @Nullable Character delimiter;
    @Nullable Character decimalMark;
    @Nullable Path fieldMap;
    LegacySource.FileBreaks breaks = LegacySource.FileBreaks.TAPE_FILES;
    boolean overwrite;
    long splitBytes;
  }

  private WriteLegacy(Consumer<Settings> changes) {
    this.changes = changes;
    changes.accept(settings);
  }

  /**
   * Takes records from Avro, JSON lines, CSV or a plug-in's format. Each input is a file, a glob, a
   * folder that {@link Transfer} filled, or {@code -} for standard input.
   */
  public static WriteLegacy from(String... inputs) {
    return from(List.of(inputs));
  }

  /** The same, from a list. */
  public static WriteLegacy from(List<String> inputs) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("a write needs at least one input");
    }
    List<String> names = List.copyOf(inputs);
    return new WriteLegacy(s -> s.inputs = names);
  }

  /** Converts legacy data. Fields match by name, and each value is rounded once. */
  public static WriteLegacy from(DataSet legacy) {
    return new WriteLegacy(s -> s.legacy = legacy);
  }

  /**
   * Names the output, and the descriptor that would read it. The name's extension may choose a
   * container and a compression.
   */
  public WriteLegacy to(Descriptor target, String output) {
    return with(s -> s.target = target).with(s -> s.output = output);
  }

  /** Reads files of records as {@code avro}, {@code jsonl}, {@code csv} or a plug-in's format. */
  public WriteLegacy withFormat(String name) {

    Providers<RecordFileFormat> formats = Providers.of(RecordFileFormat.class);
    RecordFileFormat format = formats.named(name).orElse(null);
    if (format == null) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' is not a format to write from; use one of "
              + String.join(", ", formats.names()));
    }
    return with(s -> s.format = format);
  }

  /** Reads JSON and CSV in this encoding, unless a file has a byte-order mark. */
  public WriteLegacy withEncoding(Charset encoding) {
    return with(s -> s.encoding = encoding);
  }

  /** Divides the cells of CSV at this character, whatever the header suggests. */
  public WriteLegacy withDelimiter(char delimiter) {
    if ("\"\r\n".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException("a delimiter cannot be a quote or a line end");
    }
    return with(s -> s.delimiter = delimiter);
  }

  /** Says whether a point or a comma stands before the fractions in CSV. */
  public WriteLegacy withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("a decimal mark is . or ,");
    }
    return with(s -> s.decimalMark = mark);
  }

  /** Gives the target's fields their sources in legacy data, constants and defaults, from YAML. */
  public WriteLegacy withFieldMap(Path yaml) {
    return with(s -> s.fieldMap = yaml);
  }

  /** Gives each input a file of its own on the output tape. */
  public WriteLegacy withFilePerInput() {
    return with(s -> s.breaks = LegacySource.FileBreaks.TAPE_FILES_AND_INPUTS);
  }

  /** Joins the files of an input tape, which otherwise stay apart on an output tape. */
  public WriteLegacy withOneFile() {
    return with(s -> s.breaks = LegacySource.FileBreaks.NONE);
  }

  /** Allows earlier output of the same name to be replaced. */
  public WriteLegacy withOverwrite() {
    return with(s -> s.overwrite = true);
  }

  /** How much input a worker takes at a time; 0 lets the job choose. */
  public WriteLegacy withSplitBytes(long bytes) {
    return with(s -> s.splitBytes = bytes);
  }

  /** Runs on the direct runner, as {@link #run(PipelineOptions)} does. */
  public WriteResult run() throws IOException {
    return run(PipelineOptionsFactory.create());
  }

  /**
   * Runs a pipeline to its end. Records that do not fit are set aside and counted. If the job
   * fails, it leaves no output.
   *
   * @throws RefusedException if the settings contradict each other, or the output may not be made
   * @throws DescriptorException if the source's fields cannot fill the target's
   */
  public WriteResult run(PipelineOptions options) throws IOException {
    return JobMonitor.run(monitor -> run(options, monitor));
  }

  /** The same, for a program that shows progress and handles interruptions. */
  @Experimental
  public WriteResult run(PipelineOptions options, JobMonitor monitor) throws IOException {
    FileSystems.setDefaultPipelineOptions(options);
    Descriptor target = settings.target;
    if (target == null) {
      throw new IllegalStateException("name the output with to(descriptor, file)");
    }
    FileSample.Choices choices =
        new FileSample.Choices(
            settings.format, settings.encoding, settings.delimiter, settings.decimalMark);
    if (settings.legacy == null
        ? settings.fieldMap != null
        : !choices.equals(FileSample.Choices.NONE)) {
      throw new RefusedException(
          "a field map is for legacy data; a format, encoding, delimiter or decimal mark is for files of records",
          "leave out the setting that does not suit the source");
    }
    return settings.legacy == null
        ? write(target, choices, options, monitor)
        : convert(settings.legacy, target, options, monitor);
  }

  private WriteResult write(
      Descriptor target, FileSample.Choices choices, PipelineOptions options, JobMonitor monitor)
      throws IOException {
    InputFinder finder = monitor.finder();
    RecordInputs inputs = new RecordInputs(settings.inputs, finder);
    Destination destination = claim(target, inputs.toProtect(), monitor);
    try {
      inputs.copyPipes(destination.staging());

      RecordSource source = new JoinedSources(inputs.sources(target, choices), isFilePerInput());
      return new WriteJob(target, destination, finder.passedOver())
          .run(source, inputs.files(), settings.splitBytes, options, monitor);
    } finally {
      destination.staging().remove();
    }
  }

  private WriteResult convert(
      DataSet legacy, Descriptor target, PipelineOptions options, JobMonitor monitor)
      throws IOException {
    FieldMap map = settings.fieldMap == null ? FieldMap.BY_NAME : FieldMap.load(settings.fieldMap);
    List<String> passedOver = new ArrayList<>(LegacySource.check(legacy.descriptor(), target, map));
    passedOver.forEach(monitor::warn);
    InputFinder finder = monitor.finder();
    List<Input> inputs = legacy.find(finder);
    passedOver.addAll(finder.passedOver());
    InputFinder.requireData(inputs);
    ProtectedInputs kept =
        ProtectedInputs.of(inputs)
            .and(legacy.descriptor())
            .and(legacy.manifest())
            .and(settings.fieldMap);
    Destination destination = claim(target, kept, monitor);
    try {

      RecordSource source = new LegacySource(legacy.descriptor(), inputs, map, settings.breaks);
      return new WriteJob(target, destination, passedOver)
          .run(source, inputs, settings.splitBytes, options, monitor);
    } finally {
      destination.staging().remove();
    }
  }

  private Destination claim(Descriptor target, ProtectedInputs inputs, JobMonitor monitor)
      throws IOException {
    String output = settings.output;
    if (isFilePerInput() && !ImageWriter.trial(target, output).recording().allowsMoreFiles()) {
      throw target
          .storage()
          .writing()
          .error(
              "--file-per-input needs a tape, but the output can have only one file",
              "name it .tap, .aws or .het, with labels other than 'multics'");
    }
    boolean numbered = target.storage().writing().reelSize() > 0;
    Destination destination =
        Destination.claim(output, numbered, settings.overwrite, inputs.and(target));
    monitor.describe(output, destination::isCommitted);
    return destination;
  }

  private boolean isFilePerInput() {
    return settings.breaks == LegacySource.FileBreaks.TAPE_FILES_AND_INPUTS;
  }

  private WriteLegacy with(Consumer<Settings> change) {
    return new WriteLegacy(changes.andThen(change));
  }
}
