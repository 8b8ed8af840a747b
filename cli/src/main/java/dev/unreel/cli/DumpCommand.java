package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.pipelines.inspect.dump.Dump;
import dev.unreel.pipelines.inspect.dump.DumpLines;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private static final long WIDEST_TYPE = 8 * 1024;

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
      paramLabel = "NAME",
      description = "hex, octal, decimal or binary (default: hex for bytes, octal for words).")
  DumpLines.@Nullable Radix radix;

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
      paramLabel = "NAME",
      description = "The container; flat shows an image as it is stored.")
  @Nullable String container;

  @Override
  public Integer call() throws IOException {
    Descriptor descriptor = descriptor();
    Machine machine = descriptor.machine();
    DumpLines lines = lines(machine);
    Dump.Extent extent = extent(machine);
    try (Writer out = new BufferedWriter(new OutputStreamWriter(main.terminal().lines(), UTF_8))) {
      new Dump(descriptor, extent, lines, out).show(main.inputs().one(input));
    }
    return ExitStatus.CLEAN;
  }

  private DumpLines lines(Machine machine) {
    List<Type> shown =
        types.stream().map(t -> TypeParser.parse(t, machine, new Location("--as", 0))).toList();
    if (shown.stream().anyMatch(type -> type.bits() == 0 || type.bits() > WIDEST_TYPE)) {
      throw new ParameterException(command.commandLine(), "--as takes a type of 1 bit to 1 KiB");
    }
    List<CharacterSet> sets = sets(machine);
    try {
      return new DumpLines(machine, radix, sets, shown);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--as: " + e.getMessage());
    }
  }

  private Descriptor descriptor() {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("machine", machineName);
    keys.put("storage.packing", packing);
    keys.put("storage.container", container);
    keys.put("storage.files", file == null ? "[]" : "[" + file + "]");
    keys.put("storage.labels", file == null && !eachFile ? "none" : null);
    keys.values().removeIf(Objects::isNull);
    return descriptorFile == null
        ? new DescriptorKeys(keys).descriptor()
        : Descriptor.load(descriptorFile, keys);
  }

  /** With none named: the machine's own, and for bytes both EBCDIC and ASCII. */
  private List<CharacterSet> sets(Machine machine) {
    List<CharacterSet> sets = new ArrayList<>();
    List<String> names = charsets;
    if (names.isEmpty() && types.isEmpty()) {
      sets.add(machine.charset());
      boolean ebcdic = machine.charset().blank() == 0x40;
      names = machine.byteBits() == 8 ? List.of(ebcdic ? "ascii" : "cp037") : List.of();
    }
    for (String name : names) {
      sets.add(
          machine.withCharset(CharacterSets.named(name, new Location("--charset", 0))).charset());
    }
    return sets;
  }

  private Dump.Extent extent(Machine machine) {
    Matcher range = BLOCKS.matcher(blocks);
    boolean valid = range.matches();
    long first = valid ? Long.parseLong(range.group(1)) : 0;
    String end = !valid || range.group(2) == null ? "" + first : range.group(3);
    long last = end.isEmpty() ? Long.MAX_VALUE : Long.parseLong(end);
    if (!valid || last < first) {
      throw new ParameterException(
          command.commandLine(), "--block takes a number from 1, or a range such as 3-5 or 3-");
    }
    return new Dump.Extent(
        first,
        last,
        eachFile,
        size("--from", from, machine),
        length == null ? Long.MAX_VALUE : size("--length", length, machine));
  }

  /** A bare number is in the unit that the dump's places are in. */
  private static long size(String option, String text, Machine machine) {
    String unit = machine.byteBits() == 8 ? " bytes" : " words";
    return Quantity.constant(
        text.matches("(?i)\\d+|0x\\p{XDigit}+|0o[0-7]+") ? text + unit : text,
        machine,
        new Location(option, 0));
  }
}
