package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Names;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The class of each byte, by column and record. Fields stand out as bands. */
final class HeatMap {
  private static final int MOST_ROWS = 64;
  private static final int MOST_COLUMNS = 512;

  /** What a code looks like. */
  private enum CodeClass {
    LETTER("letter"),
    DIGIT("digit"),
    MARK("punctuation"),
    BLANK("blank"),
    ZERO("zero"),
    PACKED("packed digits or sign"),
    OTHER("anything else");

    private final String meaning;

    CodeClass(String meaning) {
      this.meaning = meaning;
    }

    String style() {
      return "c-" + Names.key(name());
    }

    static CodeClass of(int code, CharacterSet set) {
      int character = set.character(code);
      if (character == ' ' || code == 0) {
        return character == ' ' ? BLANK : ZERO;
      }
      if (character > ' ' && character < 0x7F) {
        return Character.isDigit(character) ? DIGIT : Character.isLetter(character) ? LETTER : MARK;
      }
      return set.bits() >= 8
              && code >> 4 <= 9
              && "abe".indexOf(Character.forDigit(code & 15, 16)) < 0
          ? PACKED
          : OTHER;
    }
  }

  private HeatMap() {}

  /** {@code starts} are the bits at which fields start. */
  static void write(List<SampledRecord> records, CharacterSet set, List<Long> starts, Html page) {
    List<int[]> rows =
        records.stream()
            .limit(MOST_ROWS)
            .map(row -> row.part(0, set.offset(MOST_COLUMNS)).codes(set))
            .toList();
    int width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
    if (width == 0) {
      return;
    }
    Map<CodeClass, StringBuilder> paths = new EnumMap<>(CodeClass.class);
    for (int y = 0; y < rows.size(); y++) {
      int[] row = rows.get(y);
      for (int x = 0, end = 0; x < row.length; x = end) {
        CodeClass codeClass = CodeClass.of(row[x], set);
        while (end < row.length && CodeClass.of(row[end], set) == codeClass) {
          end++;
        }
        paths
            .computeIfAbsent(codeClass, unused -> new StringBuilder())
            .append("M" + x + " " + y + "h" + (end - x) + "v1H" + x + "z");
      }
    }
    String scope =
        "The first %s, top to bottom%s, as %s."
            .formatted(
                Plurals.of(rows.size(), "record"),
                width == MOST_COLUMNS ? ", up to column " + width : "",
                set.name());
    page.section("heat", "Bytes by column and record")
        .note(scope + " The ticks above mark where fields start.");
    String ticks =
        starts.stream()
            .map(set::codesIn)
            .filter(x -> x < width)
            .map(x -> "M" + x + " 0v1")
            .collect(Collectors.joining());
    page.drawing("ticks", width, 1, "aria-hidden", true);
    page.element("path", "", "d", ticks).close();
    int height = Math.min(224, 12 * rows.size());
    page.drawing("heat", width, rows.size(), "height", height, "role", "img", "aria-label", scope);
    paths.forEach(
        (codeClass, path) -> page.element("path", "", "class", codeClass.style(), "d", path));
    page.close().open("div", "class", "axis");
    IntStream.rangeClosed(0, 4).forEach(i -> page.element("span", "" + width * i / 4));
    page.close().open("p", "class", "legend");
    paths.keySet().forEach(codeClass -> page.key(codeClass.style(), codeClass.meaning));
    page.close().close();
  }
}
