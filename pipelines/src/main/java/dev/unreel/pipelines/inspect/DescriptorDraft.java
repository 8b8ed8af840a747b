package dev.unreel.pipelines.inspect;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.schemas.machine.Machine;
import java.util.List;
import java.util.stream.IntStream;

/** Writes an inspection as a descriptor, with the evidence in its comments. */
final class DescriptorDraft {
  private static final int COMMENT_WIDTH = 96;

  private final Inspection inspection;
  private final StringBuilder yaml = new StringBuilder();

  private DescriptorDraft(Inspection inspection) {
    this.inspection = inspection;
  }

  static String of(Inspection inspection) {
    DescriptorDraft draft = new DescriptorDraft(inspection);
    draft.comment(
        "",
        "Drafted by 'unreel inspect' from the start of "
            + inspection.input()
            + ". Data does not show names, decimal points or where two fields of one type meet:"
            + " check each against what you know.");
    inspection.warnings().forEach(warning -> draft.comment("", "Warning: " + warning));
    draft.yaml.append("unreel: 1\n");
    draft.key("machine", inspection.machine());
    draft.key("charset", inspection.charset());
    draft.storage();
    draft.fields();
    return draft.yaml.toString();
  }

  private void key(String key, Guess guess) {
    comment("", key, guess);
    String value = inspection.keys().get(key);
    yaml.append(value == null ? "" : key + ": " + value + "\n");
  }

  private void storage() {
    yaml.append("storage:\n");
    DescriptorKeys keys = inspection.keys();
    if (keys.get("storage.framing") == null) {
      // One word divides any file, so every bit is read until the true length is known.
      Machine machine = keys.descriptor().machine();
      long bits =
          inspection.data().whole()
              ? inspection.data().bits()
              : Math.max(8, inspection.sample().plainSize() * 8);
      int unit = machine.byteBits() == 8 ? 8 : machine.wordBits();
      long count =
          IntStream.iterate(64, n -> n - 1).filter(n -> bits / unit % n == 0).findFirst().orElse(1);
      keys =
          keys.with(
              DescriptorKeys.storage(
                  "framing", "fixed", "length", Plurals.quantity(count * unit, machine)));
    }
    keys.values()
        .forEach(
            (key, value) -> {
              if (key.equals("storage.packing")) {
                comment("  ", "packing", inspection.packing());
              } else if (key.equals("storage.framing")) {
                inspection.framings().forEach(guess -> comment("  ", guess.name(), guess));
                if (inspection.keys().get(key) == null) {
                  comment("  ", "These two keys only cut the data into pieces. Replace them.");
                }
              }
              if (key.startsWith(DescriptorKeys.STORAGE)) {
                yaml.append(
                    "  " + key.substring(DescriptorKeys.STORAGE.length()) + ": " + value + "\n");
              }
            });
  }

  private void fields() {
    yaml.append("record:\n  name: Record\n  fields:\n");
    Machine machine = inspection.keys().descriptor().machine();
    List<GuessedField> fields = inspection.fields();
    if (fields.isEmpty()) {
      yaml.append("    - data: {type: char(*), as: bytes}\n");
    }
    for (int i = 0; i < fields.size(); i++) {
      GuessedField field = fields.get(i);
      String option =
          field.kind() == GuessedField.Kind.BYTES
              ? "as: bytes"
              : field.isSometimesInvalid() ? "on-error: 'null'" : "";
      String type =
          option.isEmpty() ? field.type() : "{type: " + field.type() + ", " + option + "}";
      String note =
          "at "
              + Plurals.quantity(field.bitOffset(), machine)
              + (field.isSometimesInvalid() ? ", and invalid in some records" : "")
              + (field.examples().isEmpty() ? "" : ": " + String.join(", ", field.examples()));
      yaml.append(
          Plurals.format(
              "    - %-36s # %s\n", field.kind() + "_" + (i + 1) + ": " + type, oneLine(note)));
    }
  }

  private void comment(String indent, String subject, Guess guess) {
    String verdict = guess.isKnown() ? subject + " (" + guess.confidence() + ")" : "not known";
    comment(indent, verdict + ": " + guess.evidence());
  }

  private void comment(String indent, String text) {
    InspectionText.wrap(oneLine(text), COMMENT_WIDTH - indent.length())
        .forEach(line -> yaml.append(indent + "# " + line + "\n"));
  }

  /** Data and file names must not end a comment. */
  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", "·");
  }
}
