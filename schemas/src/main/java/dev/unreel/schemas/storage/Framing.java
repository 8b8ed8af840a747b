package dev.unreel.schemas.storage;

import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys under {@code storage} that say where records start and end. It holds those that several
 * framings share, and each {@link FramingDefinition} reads its own. Sizes are in bits.
 *
 * @param name null if it is left to a tape's label
 * @param length of a fixed record, of a line once it is filled out, or of the longest variable
 *     record; 0 if it is not given
 * @param fillBlanks whether blanks fill out a short record; null if it is left to the framing
 * @param runs how repeated characters are abbreviated
 * @param count null unless a formula gives each record's length
 * @param margins what is dropped from each record once it is found
 * @param presumed whether the name was only inferred, so that a label overrules it
 * @param definitions gives the framing of any name, configured with these keys
 */
public record Framing(
    @Nullable String name,
    long length,
    Blocking blocking,
    @Nullable Boolean fillBlanks,
    List<RunLengthCode> runs,
    @Nullable LengthPrefix count,
    Margins margins,
    boolean presumed,
    Function<String, FramingDefinition> definitions) {

  /** The default framing. */
  public static final String FIXED = "fixed";

  /** The framing of a file whose label says that its format is undefined. */
  public static final String BLOCK = "block";

  /** The framing of records that end where their fields do. */
  public static final String CONTIGUOUS = "contiguous";

  private static final List<String> KEYS_OF_ALL = List.of("framing", "fill-blanks", "runs");

  /** The keys that this package reads, for the framings that take them. */
  private static final String SHARED_KEYS =
      "length spanning block-length padding trust-bad-blocks record-header record-trailer prefix suffix align after-end";

  /** Empty if the connector is not on the class path. */
  private static final Providers<FramingDefinition> DEFINED = Providers.of(FramingDefinition.class);

  /** The keys of every framing. */
  public static final List<String> KEYS =
      Stream.of(
              KEYS_OF_ALL.stream(),
              DEFINED.all().stream().flatMap(framing -> framing.keys().stream()),
              Stream.of(SHARED_KEYS.split(" ")))
          .flatMap(Function.identity())
          .distinct()
          .toList();

  /**
   * The keys that may describe a framing in this section. Without the connector, nothing knows the
   * keys of a framing that the section names or gives to some files, so all of its keys pass.
   */
  public static List<String> keysAllowedIn(Mapping section) {
    boolean unknowable =
        DEFINED.all().isEmpty() && (section.has("framing") || section.has("files"));
    return unknowable ? section.entries().stream().map(e -> Names.key(e.key())).toList() : KEYS;
  }

  /** The same, for fixed records of this many bits. */
  public Framing withLength(long bits) {
    return as(FIXED, bits, blocking);
  }

  /** The same, for fixed records whose lengths differ from kind to kind. */
  public Framing measured() {
    Blocking b = blocking;
    return as(
        CONTIGUOUS,
        0,
        new Blocking(
            b.spans(false), b.length(), b.padded(), b.fill(), 0, b.trusting(), b.afterEnd()));
  }

  /** The same, with a block for each record. */
  public Framing unblocked() {
    return as(BLOCK, 0, blocking);
  }

  private Framing as(String other, long bits, Blocking blocks) {
    return new Framing(other, bits, blocks, fillBlanks, runs, count, margins, false, definitions);
  }

  public static Framing read(Mapping keys, Layout layout) {
    return read(keys, layout, false);
  }

  static Framing read(Mapping keys, Layout layout, boolean presumed) {
    Machine machine = layout.machine();
    String name =
        keys.get("framing").map(n -> Storage.providerName(n, DEFINED, "framing")).orElse(null);
    FramingDefinition named = DEFINED.named(name == null ? FIXED : name).orElse(null);
    if (named != null) {
      refuseStrayKeys(keys, named);
    }
    FramingDefinition own = named == null ? null : named.configure(keys, layout);
    boolean counted =
        own != null ? own.hasLengthFormula() : name != null && lengthUsesFields(keys, machine);
    return new Framing(
        name,
        counted ? 0 : size(keys, "length", machine),
        Blocking.read(keys, machine),
        keys.get("fill-blanks").map(Node::flag).orElse(null),
        keys.get("runs").map(n -> RunLengthCode.readAll(n, machine.charset())).orElse(List.of()),
        counted ? LengthPrefix.read(keys, layout) : null,
        Margins.read(keys, "record-", machine, Margins.Unit.BITS),
        presumed,
        wanted ->
            own != null && own.name().equals(wanted)
                ? own
                : DEFINED
                    .named(wanted)
                    .orElseThrow(() -> unprovided(keys, wanted))
                    .configure(keys, layout));
  }

  private static DescriptorException unprovided(Mapping keys, String name) {
    return new DescriptorException(
        keys.location(),
        "nothing on the class path provides the framing '" + name + "'",
        "where jars are joined into one, join their files under META-INF/services too");
  }

  /** The name of the framing of a file that has this label, or none. */
  public String name(@Nullable RecordFormat label) {
    if (label != null && (name == null || presumed)) {
      return label.framingName();
    }
    return name != null ? name : FIXED;
  }

  /** Whether a file that has this label, or none, has fixed records. */
  public boolean isFixed(@Nullable RecordFormat label) {
    return name(label).equals(FIXED);
  }

  /**
   * The length of the fixed records of a file that has this label, or none.
   *
   * @throws DescriptorException if nothing gives one
   */
  public long length(@Nullable RecordFormat label, Layout layout) {
    return length(label, layout.size().most(), layout.record().location());
  }

  /** As {@link #length(RecordFormat, Layout)}, for fields of at most so many bits. */
  public long length(@Nullable RecordFormat label, long fields, Location location) {
    if (length > 0) {
      return length;
    }
    if (label != null && label.isFixed() && isLength(label.recordLength())) {
      return label.recordLength();
    }
    if (!isLength(fields)) {
      throw new DescriptorException(
          location,
          "the fields do not fix the record's length",
          "give it under 'storage', as in 'length: 80 bytes'");
    }
    return fields + margins.bits();
  }

  /** The constant size under a key, or 0 if the key is absent. */
  public static long size(Mapping keys, String key, Machine machine) {
    Node node = keys.get(key).orElse(null);
    if (node == null) {
      return 0;
    }
    long bits = Quantity.constant(node.text(), machine, node.location());
    if (!isLength(bits)) {
      throw node.error(
          "'" + key + "' must be at least one bit and at most 64 MiB",
          "give it as in '" + key + ": 80 bytes'");
    }
    return bits;
  }

  private static boolean isLength(long bits) {
    return bits > 0 && bits <= Layout.LARGEST_RECORD;
  }

  private static boolean lengthUsesFields(Mapping keys, Machine machine) {
    return keys.get("length")
        .filter(n -> Quantity.parse(n.text(), machine, n.location()).constant().isEmpty())
        .isPresent();
  }

  private static void refuseStrayKeys(Mapping keys, FramingDefinition framing) {
    for (String key : KEYS) {
      if (keys.has(key) && !KEYS_OF_ALL.contains(key) && !framing.keys().contains(key)) {
        String takers =
            DEFINED.all().stream()
                .filter(other -> other.keys().contains(key))
                .map(FramingDefinition::name)
                .collect(Collectors.joining(", "));
        throw keys.require(key, "")
            .error(
                "'" + key + "' has no meaning when the framing is " + framing.name(),
                "remove it, or set 'framing' to one that uses it: " + takers);
      }
    }
  }
}
