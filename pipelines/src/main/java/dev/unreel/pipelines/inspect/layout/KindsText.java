package dev.unreel.pipelines.inspect.layout;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.kind.SequenceStep;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Framing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The kinds of a descriptor's records, one a line, with their options in a descriptor's words. */
public final class KindsText {
  private final List<Kind> kinds;
  private final StringJoiner options = new StringJoiner("; ");

  private KindsText(List<Kind> kinds) {
    this.kinds = kinds;
  }

  /** The options of each kind on one line, in the order of the kinds. */
  public static Map<String, String> byName(Kinds kinds) {
    Map<String, String> lines = new LinkedHashMap<>();
    kinds.list().forEach(kind -> lines.put(kind.name(), new KindsText(kinds.list()).line(kind)));
    return lines;
  }

  /** Paragraphs to follow the table of fields; empty if there are no kinds and no condition. */
  public static String of(Kinds kinds) {
    StringBuilder text = new StringBuilder(kinds.list().isEmpty() ? "" : "\n\nKinds of record:");
    int width = kinds.list().stream().mapToInt(kind -> kind.name().length()).max().orElse(0);
    byName(kinds)
        .forEach(
            (name, line) ->
                text.append(
                    ("\n  " + name + " ".repeat(width - name.length() + 2) + line)
                        .stripTrailing()));
    if (kinds.where() != null) {
      text.append("\n\nRecords are kept where ").append(kinds.where().text());
    }
    return text.toString();
  }

  private String line(Kind kind) {
    add("when", kind.when());
    addKind("parent", kind.parent());
    add("times", kind.step().times());
    add("until", kind.step().until());
    for (SequenceStep.Jump jump : kind.step().jumps()) {
      options.add("next " + kinds.get(jump.kind()).name() + " if " + jump.when().text());
    }
    addKind("next", kind.step().next());
    if (!kind.files().isEmpty()) {
      options.add(
          "files " + String.join(", ", kind.files().stream().map(FileChoice::name).toList()));
    }
    Framing framing = kind.framing();
    if (framing != null && framing.name() != null) {
      options.add("framing " + framing.name());
    }
    if (framing != null && framing.length() > 0) {
      options.add("length " + framing.length() + " bits");
    }
    add("where", kind.where());
    return options.toString();
  }

  private void add(String key, @Nullable Formula formula) {
    if (formula != null) {
      options.add(key + " " + formula.text());
    }
  }

  private void addKind(String key, int index) {
    if (index != KindCondition.NONE) {
      options.add(key + " " + kinds.get(index).name());
    }
  }
}
