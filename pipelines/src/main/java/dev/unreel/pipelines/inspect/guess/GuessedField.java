package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A likely field.
 *
 * @param at its first bit in the record
 * @param bits its size; 0 if it runs to the end of records that vary
 * @param type as a descriptor spells it
 * @param examples some of its values
 * @param flawed whether some of the sampled records hold no such value there
 */
public record GuessedField(
    long at, long bits, Kind kind, String type, List<String> examples, boolean flawed) {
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

  static GuessedField of(long at, long bits, Kind kind, String type) {
    return new GuessedField(at, bits, kind, type, List.of(), false);
  }

  /** The same field, with what the decoder finds there in these records. */
  GuessedField tried(List<SampledRecord> rows, Machine machine) {
    if (bits == 0 || kind == Kind.BYTES) {
      return this;
    }
    Codec codec = Codec.of(TypeParser.parse(type, machine, new Location(type, 0)));
    Set<String> seen = new LinkedHashSet<>();
    boolean invalid = false;
    for (SampledRecord row : rows) {
      try {
        Value value = codec.read(row.data(), at);
        if (seen.size() < 3) {
          seen.add(show(value));
        }
      } catch (InvalidValueException e) {
        invalid = true;
      }
    }
    return new GuessedField(at, bits, kind, type, List.copyOf(seen), invalid);
  }

  private String show(Value value) {
    if (value instanceof Value.Text text) {
      return "\"" + Glyphs.of(text.characters().replace('\0', ' ').stripTrailing(), 24) + "\"";
    }
    if (value instanceof Real real && kind != Kind.FLOAT) {
      return real.toBigDecimal().toPlainString();
    }
    return value instanceof Real real && Math.abs(real.exponent()) < 2000
        ? Double.toString(real.toBigDecimal().round(new MathContext(7)).doubleValue())
        : Numerals.show(value);
  }
}
