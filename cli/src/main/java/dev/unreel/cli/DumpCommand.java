package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.pipelines.Dump;
import dev.unreel.pipelines.inspect.Radix;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.plugin.Providers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code unreel dump}. */
@Command(
    name = "dump",
    description = "Show blocks and words in octal or hex, beside their text or as any type.",
    footer =
        "%nExample:%n  unreel dump reel.tap --block 3 --machine pdp10 --packing core-dump --charset sixbit")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DumpCommand implements Callable<Integer> {
  private static final Pattern BLOCKS = Pattern.compile("([1-9]\\d{0,17})(-(\\d{0,18}))?");

  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Parameters(paramLabel = "INPUT", description = "A file or tape image; - is standard input.")
  String input;

  @Option(
      names = "--file",
      paramLabel = "N|NAME",
      description = "Only this data file of a tape, without its labels.")
  @Nullable String file;

  @Option(names = "--block", paramLabel = "N[-M]", description = "Only these blocks, from 1.")
  String blocks = "1-";

  @Option(names = "--each-file", description = "Count --block anew in each data file.")
  boolean eachFile;

  @Option(
      names = "--from",
      paramLabel = "SIZE",
      description = "Start here in a flat file or each block: 4096, 0x1000 or '9 words'.")
  String from = "0";

  @Option(names = "--length", paramLabel = "SIZE", description = "Show only this much of it.")
  @Nullable String length;

  @Option(
      names = "--radix",
      paramLabel = "RADIX",
      description = "hex, octal, decimal or binary (default: hex for bytes, octal for words).")
  @Nullable Radix radix;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      split = ",",
      description = "The character sets to show it in.")
  List<String> charsets = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "TYPE",
      description = "Show it as values, such as 'packed(7,2)'. Repeat it to compare types.")
  List<String> types = new ArrayList<>();

  @Option(
      names = {"-d", "--descriptor"},
      paramLabel = "FILE",
      description = "Take the machine and storage from a descriptor.")
  @Nullable Path descriptorFile;

  @Option(names = "--machine", paramLabel = "NAME", description = "The machine (default: ibm).")
  @Nullable String machineName;

  @Option(names = "--packing", paramLabel = "NAME", description = "How words lie in bytes.")
  @Nullable String packing;

  @Option(
      names = "--container",
      paramLabel = "CONTAINER",
      completionCandidates = Containers.class,
      description = "The container: ${COMPLETION-CANDIDATES}. flat shows an image as it is stored.")
  @Nullable String container;

  @Option(names = "--member", paramLabel = "GLOB", description = "Show this member of an archive.")
  List<String> members = new ArrayList<>();

  /** The names of the containers that plug-ins provide, for help and completion. */
  static final class Containers implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Providers.of(ContainerProvider.class).names().iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    Dump dump =
        blocks(described(Dump.of(input)))
            .from(from)
            .withCharsets(charsets.toArray(String[]::new))
            .as(types.toArray(String[]::new));
    dump = file == null ? dump : dump.withFile(file);
    dump = eachFile ? dump.inEachFile() : dump;
    dump = length == null ? dump : dump.withLength(length);
    dump = radix == null ? dump : dump.withRadix(radix);
    try (Writer out = new BufferedWriter(new OutputStreamWriter(main.terminal().lines(), UTF_8))) {
      dump.writeTo(out, main.monitor());
    }
    return ExitStatus.CLEAN;
  }

  private Dump described(Dump dump) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("machine", machineName);
    keys.put("storage.packing", packing);
    keys.put("storage.container", container);
    keys.put("storage.members", members.isEmpty() ? null : DescriptorOptions.yamlList(members));
    keys.values().removeIf(Objects::isNull);
    return descriptorFile == null
        ? dump.withSettings(keys)
        : dump.withDescriptor(Descriptor.load(descriptorFile, keys));
  }

  private Dump blocks(Dump dump) {
    Matcher range = BLOCKS.matcher(blocks);
    boolean valid = range.matches();
    long first = valid ? Long.parseLong(range.group(1)) : 0;
    String end = !valid || range.group(2) == null ? "" + first : range.group(3);
    long last = end.isEmpty() ? Long.MAX_VALUE : Long.parseLong(end);
    if (!valid || last < first) {
      throw new ParameterException(
          command.commandLine(), "--block takes a number from 1, or a range such as 3-5 or 3-");
    }
    return dump.withBlocks(first, last);
  }
}
