package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.GuessedField;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The likely fields of some records, and the machine that reads them best.
 *
 * @param machine as a descriptor spells it
 */
record FieldGuesser(String machine, List<GuessedField> fields, String evidence) {
  private static final int MOST_ROWS = 1000;
  private static final int FEWEST_ROWS = 4;
  private static final long MOST_BITS = 8 * 8192;

  /** Divides the part that all the records have into fields, and leaves any rest as one field. */
  static FieldGuesser of(
      List<SampledRecord> all, DescriptorKeys keys, boolean hasCharset, boolean hasMachine) {
    List<SampledRecord> rows = all.subList(0, Math.min(all.size(), MOST_ROWS));
    Machine given = keys.descriptor().machine();
    String name = Objects.requireNonNullElse(keys.get("machine"), "ibm");
    long longest = all.stream().mapToLong(SampledRecord::bits).max().orElse(0);
    long shared = Math.min(MOST_BITS, all.stream().mapToLong(SampledRecord::bits).min().orElse(0));
    if (rows.size() < FEWEST_ROWS
        || given.charset().bits() > 9
        || (given.charset().hasSpareBits() && shared % given.wordBits() != 0)) {
      shared = 0;
    }
    FieldGuesser best = new FieldGuesser(name, List.of(), "");
    double most = Double.NEGATIVE_INFINITY;
    List<String> candidates = hasMachine ? List.of(name) : candidates(name, given, hasCharset);
    for (String candidate : shared == 0 ? List.<String>of() : candidates) {
      Machine machine = keys.with("machine", candidate).descriptor().machine();
      Division division = divide(rows, machine, shared);
      if (division.score() > most + 0.2) {
        most = division.score();
        String evidence =
            candidate.equals(name) ? "" : "its floats and byte order suit the binary fields";
        best = new FieldGuesser(candidate, division.fields(), evidence);
      }
    }
    Machine machine = keys.with("machine", best.machine).descriptor().machine();
    List<GuessedField> fields = new ArrayList<>(best.fields);
    if (longest > shared || fields.isEmpty()) {
      addRest(fields, rows, machine);
    }
    fields.replaceAll(field -> withExamples(field, rows, machine));
    return new FieldGuesser(best.machine, fields, best.evidence);
  }

  private record Division(List<GuessedField> fields, double score) {}

  private static Division divide(List<SampledRecord> rows, Machine machine, long bits) {
    CharacterSet set = machine.charset();
    if ((set.bits() < 8 && bits % machine.wordBits() == 0) || set.hasSpareBits()) {
      WordFields words = new WordFields(rows, machine, bits);
      if (set.hasSpareBits() || words.fields().size() > 1) {
        return new Division(words.fields(), words.score());
      }
    }
    ByteFields bytes = new ByteFields(new CodeGrid(rows, set, (int) (bits / set.bits())), machine);
    return new Division(bytes.fields(), bytes.score());
  }

  /** The machines that the character set leaves open, the usual one first. */
  private static List<String> candidates(String name, Machine given, boolean hasCharset) {
    if (given.byteBits() != 8) {
      return hasCharset || given.wordBits() != 36
          ? List.of(name)
          : Stream.of(name, "multics", "pdp10", "univac1100", "ibm7094").distinct().toList();
    }
    return name.equals("ibm") && hasCharset
        ? List.of(name)
        : Stream.of(name, "modern", "{like: modern, byte-order: big}", "vax", "ibm")
            .distinct()
            .toList();
  }

  private static void addRest(
      List<GuessedField> fields, List<SampledRecord> rows, Machine machine) {
    CharacterSet set = machine.charset();
    int last = fields.size() - 1;
    long end = last < 0 ? 0 : fields.get(last).bitOffset() + fields.get(last).bits();
    long codes = 0;
    long strange = 0;
    for (SampledRecord row : rows) {
      int[] all = row.codes(set);
      for (int i = (int) set.codesIn(end); i < all.length; i++, codes++) {
        int character = set.character(all[i]);
        boolean shows =
            Glyphs.isVisible(character) || TextModel.isLayout(character) || character == 0;
        strange += shows || (character < 0 && set.form() != CharacterSet.Form.TABLE) ? 0 : 1;
      }
    }
    boolean text = !rows.isEmpty() && strange * 50 <= codes;
    if (text && last >= 0 && fields.get(last).kind() == GuessedField.Kind.TEXT) {
      end = fields.remove(last).bitOffset();
    }
    fields.add(
        GuessedField.of(
            end, 0, text ? GuessedField.Kind.TEXT : GuessedField.Kind.BYTES, "char(*)"));
  }

  /** The same field, with what the decoder finds there in these records. */
  private static GuessedField withExamples(
      GuessedField field, List<SampledRecord> rows, Machine machine) {
    if (field.bits() == 0 || field.kind() == GuessedField.Kind.BYTES) {
      return field;
    }
    Codec codec = Codec.of(TypeParser.parse(field.type(), machine, new Location(field.type(), 0)));
    Set<String> seen = new LinkedHashSet<>();
    boolean invalid = false;
    for (SampledRecord row : rows) {
      try {
        Value value = codec.read(row.data(), field.bitOffset());
        if (seen.size() < 3) {
          seen.add(show(value, field.kind()));
        }
      } catch (InvalidValueException e) {
        invalid = true;
      }
    }
    return new GuessedField(
        field.bitOffset(), field.bits(), field.kind(), field.type(), List.copyOf(seen), invalid);
  }

  private static String show(Value value, GuessedField.Kind kind) {
    if (value instanceof Value.Text text) {
      return "\"" + Glyphs.of(text.characters().replace('\0', ' ').stripTrailing(), 24) + "\"";
    }
    if (value instanceof Real real && kind != GuessedField.Kind.FLOAT) {
      return real.toBigDecimal().toPlainString();
    }
    return value instanceof Real real && Math.abs(real.exponent()) < 2000
        ? Double.toString(real.toBigDecimal().round(new MathContext(7)).doubleValue())
        : Numerals.show(value);
  }
}
