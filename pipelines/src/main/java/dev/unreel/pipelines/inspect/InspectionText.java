package dev.unreel.pipelines.inspect;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SurveyedFile;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An inspection as text for people, and as JSON. */
final class InspectionText {
  private static final int MOST_FILES = 40;
  private static final int MOST_LABELS = 12;
  private static final int MOST_FIELDS = 80;
  private static final int WIDTH = 100;
  private static final String INDENT = " ".repeat(11);

  private InspectionText() {}

  static String text(Inspection inspection) {
    List<String> lines = new ArrayList<>();
    lines.add(inspection.input() + ": " + summary(inspection));
    volume(inspection, lines);
    lines.add("");
    lines.add("From " + scope(inspection) + ":");
    for (Map.Entry<String, List<Guess>> ranked : inspection.guesses().entrySet()) {
      String head = ranked.getKey();
      for (Guess guess : ranked.getValue()) {
        String verdict = guess.isKnown() ? " (" + guess.confidence() + ")" : "";
        lines.add(Plurals.format("  %-9s%s%s", head, guess.name(), verdict));
        wrap(guess.evidence(), WIDTH - INDENT.length() - 2)
            .forEach(line -> lines.add(INDENT + "  " + line));
        head = "    or";
      }
    }
    fields(inspection, lines);
    inspection.warnings().forEach(warning -> lines.add("warning: " + warning));
    return String.join("\n", lines);
  }

  /** What holds the data, in a phrase. */
  static String summary(Inspection inspection) {
    Volume volume = inspection.volume();
    String size =
        inspection.sample().plainSize() < 0
            ? ""
            : " of " + Plurals.of(inspection.sample().plainSize(), "byte");
    if (!volume.isTape()) {
      return "a flat file" + size;
    }
    return "a tape image (%s)%s, with %s labels and %s%s"
        .formatted(
            volume.container(),
            size,
            volume.labelKind().replace("none", "no"),
            Plurals.of(volume.files().size(), "file"),
            volume.whole() ? "" : " in the part that was surveyed");
  }

  /** What the guesses rest on, in a phrase. */
  static String scope(Inspection inspection) {
    Excerpt data = inspection.data();
    return (data.whole() ? "all " : "the first ")
        + Plurals.of(data.bits() / 8, "byte")
        + (inspection.volume().isTape() ? " of " + data.file() : "");
  }

  private static void volume(Inspection inspection, List<String> lines) {
    Volume volume = inspection.volume();
    for (SurveyedFile file : volume.files().stream().limit(MOST_FILES).toList()) {
      lines.add("  " + file.file() + ": " + file.summary());
    }
    more(volume.files().size() - MOST_FILES, lines);
    volume.labels().stream().limit(MOST_LABELS).forEach(label -> lines.add("  | " + label));
    more(volume.labels().size() - MOST_LABELS, lines);
  }

  private static void fields(Inspection inspection, List<String> lines) {
    if (inspection.fields().isEmpty()) {
      return;
    }
    Machine machine = inspection.keys().descriptor().machine();
    lines.add("");
    lines.add("Likely fields:");
    for (GuessedField field : inspection.fields().stream().limit(MOST_FIELDS).toList()) {
      lines.add(
          Plurals.format(
                  "  %11s  %-21s %s",
                  Plurals.quantity(field.bitOffset(), machine),
                  field.type(),
                  String.join("  ", field.examples()))
              .stripTrailing());
    }
    more(inspection.fields().size() - MOST_FIELDS, lines);
  }

  private static void more(int count, List<String> lines) {
    if (count > 0) {
      lines.add(Plurals.format("  and %,d more, which --json lists", count));
    }
  }

  /** Breaks text at blanks. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    for (int cut; rest.length() > width && (cut = rest.lastIndexOf(' ', width)) > 0; ) {
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.add(rest);
    return lines;
  }

  static ObjectNode json(Inspection inspection) {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode json = mapper.createObjectNode();
    json.put("input", inspection.input());
    json.put(
        "bytes",
        inspection.sample().plainSize() < 0 ? null : Long.valueOf(inspection.sample().plainSize()));
    json.put("container", inspection.container());
    json.put("labels", inspection.labels());
    json.put("machine", inspection.machine().name());
    json.put("charset", inspection.charset().name());
    json.put("packing", inspection.packing().name());
    json.put("framing", inspection.framingName());
    json.put("length", inspection.length());
    json.set("settings", mapper.valueToTree(inspection.keys().values()));
    json.put("sampledBytes", inspection.data().bits() / 8);
    json.put("surveyedWhole", inspection.volume().whole());
    ArrayNode files = json.putArray("files");
    for (SurveyedFile file : inspection.volume().files()) {
      files
          .addObject()
          .put("number", file.file().number())
          .put("name", file.file().name())
          .put("label", file.format())
          .put("blocks", file.blocks())
          .put("badBlocks", file.bad())
          .put("parity", file.parity().isEmpty() ? null : file.parity())
          .put("shortestBlockBytes", file.bytes(file.shortest()))
          .put("longestBlockBytes", file.bytes(file.longest()));
    }
    json.set("labelTexts", mapper.valueToTree(inspection.volume().labels()));
    ObjectNode guesses = json.putObject("guesses");
    for (Map.Entry<String, List<Guess>> ranked : inspection.guesses().entrySet()) {
      ArrayNode list = guesses.putArray(ranked.getKey());
      for (Guess guess : ranked.getValue()) {
        list.addObject()
            .put("guess", guess.name())
            .put("confidence", guess.confidence().toString())
            .put("evidence", guess.evidence())
            .set("settings", mapper.valueToTree(guess.settings()));
      }
    }
    ArrayNode fields = json.putArray("fields");
    for (GuessedField field : inspection.fields()) {
      fields
          .addObject()
          .put("bitOffset", field.bitOffset())
          .put("bits", field.bits() == 0 ? null : Long.valueOf(field.bits()))
          .put("kind", field.kind().toString())
          .put("type", field.type())
          .set("examples", mapper.valueToTree(field.examples()));
    }
    json.set("warnings", mapper.valueToTree(inspection.warnings()));
    return json;
  }
}
