package dev.unreel.pipelines.inspect;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import java.util.List;

/** A likely field of an input's records. Data does not show its name or its decimal point. */
public final class GuessedField {
  private final long bitOffset;
  private final long bits;
  private final Kind kind;
  private final String type;
  private final List<String> examples;
  private final boolean sometimesInvalid;

  /** What a field holds. */
  public enum Kind {
    TEXT,
    ZONED,
    PACKED,
    BINARY,
    FLOAT,
    /** Nothing that was recognised. */
    BYTES;

    @Override
    public String toString() {
      return Names.key(name());
    }
  }

  private GuessedField(
      long bitOffset, long bits, Kind kind, String type, List<String> examples, boolean invalid) {
    this.bitOffset = bitOffset;
    this.bits = bits;
    this.kind = kind;
    this.type = type;
    this.examples = List.copyOf(examples);
    this.sometimesInvalid = invalid;
  }

  @Internal
  public static GuessedField of(long bitOffset, long bits, Kind kind, String type) {
    return new GuessedField(bitOffset, bits, kind, type, List.of(), false);
  }

  @Internal
  public GuessedField withExamples(List<String> values, boolean invalid) {
    return new GuessedField(bitOffset, bits, kind, type, values, invalid);
  }

  /** Where it starts in the record, from 0. */
  public long bitOffset() {
    return bitOffset;
  }

  /** Its size, or 0 if it runs to the end of records whose lengths vary. */
  public long bits() {
    return bits;
  }

  public Kind kind() {
    return kind;
  }

  /** Its type as a descriptor spells it, such as {@code packed(7)}. */
  public String type() {
    return type;
  }

  /** A few of its values, for people to read. */
  public List<String> examples() {
    return examples;
  }

  /** Whether some of the sampled records hold no value of this type there. */
  public boolean isSometimesInvalid() {
    return sometimesInvalid;
  }
}
