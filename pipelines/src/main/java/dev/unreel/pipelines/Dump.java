package dev.unreel.pipelines;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.pipelines.inspect.Radix;
import dev.unreel.pipelines.inspect.dump.DumpLines;
import dev.unreel.pipelines.inspect.dump.DumpWriter;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows the blocks and words of an input as numerals, beside their text or as values of any type.
 * It guesses no machine or packing, and needs no pipeline.
 *
 * <pre>{@code
 * Dump.of("reel.tap").withBlocks(3, 3).as("packed(7,2)").writeTo(System.out);
 * }</pre>
 *
 * <p>It is immutable: each method that chooses something gives a changed copy.
 */
public final class Dump {
  private static final long WIDEST_TYPE = 8 * 1024;

  private final String input;
  private final Consumer<Choices> choices;

  /** What the methods have chosen. Each run applies them to a new instance. */
  private static final class Choices {
    @Nullable Descriptor descriptor;
    DescriptorKeys keys = DescriptorKeys.storage("files", "[]");
    boolean byFile;
    boolean eachFile;
    long firstBlock = 1;
    long lastBlock = Long.MAX_VALUE;
    String from = "0";
    @Nullable String length;
    @Nullable Radix radix;
    List<String> charsets = List.of();
    List<String> types = List.of();
  }

  private Dump(String input, Consumer<Choices> choices) {
    this.input = input;
    this.choices = choices;
  }

  /** Shows one file on any of Beam's file systems, or standard input if it is {@code -}. */
  public static Dump of(String input) {
    return new Dump(input, chosen -> {});
  }

  /** Takes the machine and the storage from a descriptor. The default machine is {@code ibm}. */
  public Dump withDescriptor(Descriptor descriptor) {
    return with(chosen -> chosen.descriptor = descriptor);
  }

  /** Sets keys of a descriptor, such as {@code machine} and {@code storage.members}. */
  public Dump withSettings(Map<String, String> settings) {
    DescriptorKeys keys = new DescriptorKeys(settings);
    return with(chosen -> chosen.keys = chosen.keys.with(keys));
  }

  /** Shows only this data file of a tape, without its labels. */
  public Dump withFile(String numberOrName) {
    return withSettings(Map.of("storage.files", "[" + numberOrName + "]"))
        .with(chosen -> chosen.byFile = true);
  }

  /** Shows only these blocks, counted from 1. */
  public Dump withBlocks(long first, long last) {
    if (first < 1 || last < first) {
      throw new IllegalArgumentException(
          "blocks %d to %d are not a range that starts at 1 or later".formatted(first, last));
    }
    return with(chosen -> chosen.firstBlock = first).with(chosen -> chosen.lastBlock = last);
  }

  /** Counts the blocks anew in each data file. */
  public Dump inEachFile() {
    return with(chosen -> chosen.eachFile = true);
  }

  /** Starts here in a flat file or in each block: {@code 4096}, {@code 0x1000}, {@code 9 words}. */
  public Dump from(String place) {
    return with(chosen -> chosen.from = place);
  }

  /** Shows only this much of a flat file or of each block, spelt as for {@link #from}. */
  public Dump withLength(String size) {
    return with(chosen -> chosen.length = size);
  }

  /** The default is hexadecimal for 8-bit bytes, and octal for other words. */
  public Dump withRadix(Radix radix) {
    return with(chosen -> chosen.radix = radix);
  }

  /** Shows the data as text in each of these character sets. */
  public Dump withCharsets(String... names) {
    List<String> charsets = List.of(names);
    return with(chosen -> chosen.charsets = charsets);
  }

  /** Shows the data as values of each of these types, such as {@code packed(7,2)}. */
  public Dump as(String... spellings) {
    List<String> types = List.of(spellings);
    return with(chosen -> chosen.types = types);
  }

  /**
   * Writes the dump line by line, as the input is read. It is for people to read, and its layout
   * may change from release to release.
   *
   * @throws UnreelException if the input ends before the part that was asked for
   */
  public void writeTo(Appendable out) throws IOException {
    writeTo(out, JobMonitor.logging());
  }

  /** The same, with any warning about the input's name or its archive sent to a monitor. */
  @Experimental
  public void writeTo(Appendable out, JobMonitor monitor) throws IOException {
    Choices chosen = new Choices();
    choices.accept(chosen);
    Descriptor outer =
        chosen.descriptor == null
            ? chosen.keys.descriptor()
            : chosen.keys.applyTo(chosen.descriptor);
    Input data = Sample.target(monitor.finder().one(input), outer, false, monitor::warn);
    InputDamage damage = data.damage();
    if (damage != null) {
      monitor.warn(
          data.name() + (damage.cut() ? " is cut short: " : " is damaged: ") + damage.reason());
    }
    // Unless the blocks are taken file by file, labels are shown as the blocks that they are.
    Descriptor descriptor =
        (chosen.byFile || chosen.eachFile ? outer : outer.with("storage.labels", "none"))
            .with(data.settings());
    Machine machine = descriptor.machine();
    List<Type> types = types(chosen, machine);
    DumpLines lines = new DumpLines(machine, chosen.radix, charsets(chosen, machine), types);
    DumpWriter.Extent extent =
        new DumpWriter.Extent(
            chosen.firstBlock,
            chosen.lastBlock,
            chosen.eachFile,
            size("from", chosen.from, machine),
            chosen.length == null ? Long.MAX_VALUE : size("length", chosen.length, machine));
    new DumpWriter(descriptor, extent, lines, out).show(data);
  }

  private Dump with(Consumer<Choices> choice) {
    return new Dump(input, choices.andThen(choice));
  }

  private static List<Type> types(Choices chosen, Machine machine) throws RefusedException {
    List<Type> types =
        chosen.types.stream()
            .map(t -> TypeParser.parse(t, machine, new Location("as", 0)))
            .toList();
    if (types.stream().anyMatch(type -> type.bits() == 0 || type.bits() > WIDEST_TYPE)) {
      throw new RefusedException("a dump takes a type of 1 bit to 1 KiB", "choose another size");
    }
    return types;
  }

  /** If none is named, it is the machine's own set; bytes are shown in both EBCDIC and ASCII. */
  private static List<CharacterSet> charsets(Choices chosen, Machine machine) {
    List<CharacterSet> sets = new ArrayList<>();
    List<String> names = chosen.charsets;
    if (names.isEmpty() && chosen.types.isEmpty()) {
      sets.add(machine.charset());
      boolean ebcdic = machine.charset().blank() == 0x40;
      names = machine.byteBits() == 8 ? List.of(ebcdic ? "ascii" : "cp037") : List.of();
    }
    for (String name : names) {
      sets.add(
          machine.withCharset(CharacterSets.named(name, new Location("charset", 0))).charset());
    }
    return sets;
  }

  /** A bare number is in the unit of the dump's places: bytes or words. */
  private static long size(String subject, String text, Machine machine) {
    String unit = machine.byteBits() == 8 ? " bytes" : " words";
    return Quantity.constant(
        text.matches("(?i)\\d+|0x\\p{XDigit}+|0o[0-7]+") ? text + unit : text,
        machine,
        new Location(subject, 0));
  }
}
