package dev.unreel.schemas.storage;

import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys under {@code storage} that say where records start and end. Sizes are in bits.
 *
 * @param kind null if it is left to a tape's label
 * @param length of a fixed record, of a line once it is filled out, or of the longest variable
 *     record; 0 if it is not given
 * @param fillBlanks whether blanks fill out a short record; null if it is left to the framing
 * @param runs how repeated characters are abbreviated
 * @param count null unless records are counted
 * @param margins what is dropped from each record once it is found
 * @param presumed whether the kind was only inferred, so that a label knows better
 */
public record Framing(
    @Nullable Kind kind,
    long length,
    Blocking blocking,
    @Nullable Boolean fillBlanks,
    List<RunLengthCode> runs,
    @Nullable LengthPrefix count,
    Delimiters delimiters,
    FortranMarkers markers,
    Margins margins,
    boolean presumed) {

  private static final List<String> COMMON_KEYS = List.of("framing", "fill-blanks", "runs");

  public static final List<String> KEYS =
      Stream.concat(COMMON_KEYS.stream(), Stream.of(Kind.values()).flatMap(Kind::keys))
          .distinct()
          .toList();

  /** What marks the end of a record. */
  public enum Kind {
    FIXED("length spanning block-length padding trust-bad-blocks"),
    BLOCK("block-length"),
    V("length block-descriptors"),
    VB("length block-descriptors"),
    VS("length block-descriptors"),
    VBS("length block-descriptors"),
    ANSI_D("length block-length"),
    ANSI_S("length block-length"),
    LINES("length spanning block-length padding line-end trust-bad-blocks"),
    COUNTED("length spanning block-length padding prefix suffix align trust-bad-blocks"),
    CONTIGUOUS("spanning block-length padding align trust-bad-blocks"),
    DELIMITED(
        "length spanning block-length padding end-of-record end-of-file after-end align"
            + " trust-bad-blocks"),
    FORTRAN("length spanning block-length padding marker marker-order"),
    GCOS("length block-length after-end"),
    CDC_Z("length spanning block-length end-of-record trust-bad-blocks"),
    UNIVAC("length spanning block-length after-end trust-bad-blocks");

    private final String keys;

    Kind(String keys) {
      this.keys = keys;
    }

    private Stream<String> keys() {
      // The others measure a record by its own fields, or may start it inside a word of text.
      boolean hasMargins = !List.of(COUNTED, CONTIGUOUS, LINES, DELIMITED).contains(this);
      return Stream.of((keys + (hasMargins ? " record-header record-trailer" : "")).split(" "));
    }

    private boolean takes(String key) {
      return COMMON_KEYS.contains(key) || keys().anyMatch(key::equals);
    }
  }

  /** The same, for fixed records of this many bits. */
  public Framing withLength(long bits) {
    return new Framing(
        Kind.FIXED, bits, blocking, fillBlanks, runs, count, delimiters, markers, margins, false);
  }

  /** The same, for fixed records whose lengths differ from kind to kind. */
  public Framing measured() {
    Blocking b = blocking;
    Blocking bounded =
        new Blocking(b.spans(false), b.length(), b.padded(), b.fill(), null, 0, b.trusting());
    return new Framing(
        Kind.CONTIGUOUS, 0, bounded, fillBlanks, runs, count, delimiters, markers, margins, false);
  }

  /** The same, with a block for each record. */
  public Framing unblocked() {
    return new Framing(
        Kind.BLOCK, 0, blocking, fillBlanks, runs, count, delimiters, markers, margins, false);
  }

  public static Framing read(Mapping keys, Layout layout) {
    return read(keys, layout, false);
  }

  static Framing read(Mapping keys, Layout layout, boolean presumed) {
    Machine machine = layout.machine();
    Kind kind = keys.get("framing").map(n -> n.choice(Kind.class, "framing")).orElse(null);
    refuseStrayKeys(keys, kind);
    return new Framing(
        kind,
        kind == Kind.COUNTED ? 0 : size(keys, "length", machine),
        Blocking.read(keys, kind, machine),
        keys.get("fill-blanks").map(Node::flag).orElse(null),
        keys.get("runs").map(n -> RunLengthCode.readAll(n, machine.charset())).orElse(List.of()),
        kind == Kind.COUNTED ? LengthPrefix.read(keys, layout) : null,
        Delimiters.read(keys, kind, machine.charset()),
        FortranMarkers.read(keys, machine),
        Margins.read(keys, "record-", machine, Margins.Unit.BITS),
        presumed);
  }

  /** The framing of a file that has this label, or none. */
  public Kind kind(@Nullable RecordFormat label) {
    if (label != null && (kind == null || presumed)) {
      return label.framing();
    }
    return kind != null ? kind : Kind.FIXED;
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
    if (label != null && label.framing() == Kind.FIXED && isLength(label.recordLength())) {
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
  static long size(Mapping keys, String key, Machine machine) {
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

  private static void refuseStrayKeys(Mapping keys, @Nullable Kind given) {
    Kind kind = given == null ? Kind.FIXED : given;
    for (String key : KEYS) {
      if (keys.has(key) && !kind.takes(key)) {
        String takers =
            Stream.of(Kind.values())
                .filter(other -> other.takes(key))
                .map(other -> Names.key(other.name()))
                .collect(Collectors.joining(", "));
        throw keys.require(key, "")
            .error(
                "'" + key + "' has no meaning when the framing is " + Names.key(kind.name()),
                "remove it, or set 'framing' to one that uses it: " + takers);
      }
    }
  }
}
