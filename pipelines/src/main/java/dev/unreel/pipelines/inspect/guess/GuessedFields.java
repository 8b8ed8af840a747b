package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The likely fields of some records, and the machine that reads them best.
 *
 * @param machine as a descriptor spells it
 */
record GuessedFields(String machine, List<GuessedField> fields, String evidence) {
  private static final int MOST_ROWS = 1000;
  private static final int FEWEST_ROWS = 4;
  private static final long MOST_BITS = 8 * 8192;

  /** Divides as much of the records as they all have. */
  static GuessedFields of(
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
    GuessedFields best = new GuessedFields(name, List.of(), "");
    double most = Double.NEGATIVE_INFINITY;
    List<String> rivals = hasMachine ? List.of(name) : rivals(name, given, hasCharset);
    for (String rival : shared == 0 ? List.<String>of() : rivals) {
      Machine machine = keys.with("machine", rival).descriptor().machine();
      Division division = divide(rows, machine, shared);
      if (division.merit() > most + 0.2) {
        most = division.merit();
        String evidence =
            rival.equals(name) ? "" : "its floats and byte order suit the binary fields";
        best = new GuessedFields(rival, division.fields(), evidence);
      }
    }
    Machine machine = keys.with("machine", best.machine).descriptor().machine();
    List<GuessedField> fields = new ArrayList<>(best.fields);
    if (longest > shared || fields.isEmpty()) {
      addRest(fields, rows, machine);
    }
    fields.replaceAll(field -> field.tried(rows, machine));
    return new GuessedFields(best.machine, fields, best.evidence);
  }

  private record Division(List<GuessedField> fields, double merit) {}

  private static Division divide(List<SampledRecord> rows, Machine machine, long bits) {
    CharacterSet set = machine.charset();
    if ((set.bits() < 8 && bits % machine.wordBits() == 0) || set.hasSpareBits()) {
      WordFields words = new WordFields(rows, machine, bits);
      if (set.hasSpareBits() || words.fields().size() > 1) {
        return new Division(words.fields(), words.merit());
      }
    }
    ByteFields bytes = new ByteFields(new CodeGrid(rows, set, (int) (bits / set.bits())), machine);
    return new Division(bytes.fields(), bytes.merit());
  }

  /** The machines that the character set leaves open, the usual one first. */
  private static List<String> rivals(String name, Machine given, boolean hasCharset) {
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
    long end = last < 0 ? 0 : fields.get(last).at() + fields.get(last).bits();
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
      end = fields.remove(last).at();
    }
    fields.add(
        GuessedField.of(
            end, 0, text ? GuessedField.Kind.TEXT : GuessedField.Kind.BYTES, "char(*)"));
  }
}
