package dev.unreel.pipelines.inspect.layout;

import dev.unreel.pipelines.inspect.LayoutField;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A layout as a table. It counts bytes, as a compiler's map does, if every field is made of whole
 * bytes; otherwise it counts bits, and also gives the word.
 */
public final class LayoutTable {
  private final Layout layout;
  private final int unit;
  private final boolean numbered;

  public LayoutTable(Layout layout) {
    this.layout = layout;
    int byteBits = layout.machine().byteBits();
    boolean bytes =
        byteBits == 8
            && layout.fields().stream()
                .allMatch(f -> f.offset().least() % 8 == 0 && f.elementSize().least() % 8 == 0);
    this.unit = bytes ? 8 : 1;
    this.numbered = layout.fields().stream().anyMatch(field -> field.options().level() > 0);
  }

  @Override
  public String toString() {
    List<List<String>> rows = new ArrayList<>();
    String size = unit == 8 ? "Bytes" : "Bits";
    String place = unit == 8 ? "Hex" : "Word+bit";
    rows.add(
        List.of(
            "Level", "Field", "Start", "End", size, "Offset", place, "Type", "Avro", "Options"));
    fieldsOf(layout).forEach(field -> rows.add(row(field)));
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringJoiner table = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String fill = " ".repeat(widths[i] - row.get(i).length());
        line.add(i >= 2 && i <= 6 ? fill + row.get(i) : row.get(i) + fill);
      }
      table.add(line.toString().stripTrailing());
    }
    return table
        + "\n\nStart and End count from 1, and Offset from 0. The record has "
        + recordSize()
        + ".";
  }

  /** The record and all that is in it, but for fillers that have no bits. */
  public static List<LayoutField> fieldsOf(Layout layout) {
    return withMembers(layout.record(), 0, true).toList();
  }

  private static Stream<LayoutField> withMembers(Field field, int depth, boolean inOutput) {
    boolean output = inOutput && field.isOutput();
    return Stream.concat(
        Stream.of(new LayoutField(field, depth, output)),
        field.members().stream()
            .filter(member -> !member.name().isEmpty() || member.size().most() > 0)
            .flatMap(member -> withMembers(member, depth + 1, output)));
  }

  private List<String> row(LayoutField listed) {
    Field field = listed.declared();
    Span offset = field.offset();
    boolean empty = field.size().most() == 0;
    return List.of(
        level(field, listed.depth()),
        "  ".repeat(listed.depth()) + (field.name().isEmpty() ? "(filler)" : field.name()),
        empty ? "" : show(offset.plus(Span.of(unit))),
        empty ? "" : show(offset.plus(field.size())),
        show(field.elementSize()),
        show(offset),
        offset.isFixed() ? place(offset.least()) : "",
        listed.type(),
        listed.avroType(),
        String.join("; ", listed.options()));
  }

  /** A copybook's own level number, which its slack bytes lack; for other layouts, the depth. */
  private String level(Field field, int depth) {
    int level = numbered ? field.options().level() : depth + 1;
    return level == 0 ? "" : String.format(Locale.ROOT, "%02d", level);
  }

  private String place(long bit) {
    int word = layout.machine().wordBits();
    return unit == 8 ? "%06X".formatted(bit / 8) : bit / word + "+" + bit % word;
  }

  private String show(Span span) {
    if (span.isFixed()) {
      return Long.toString(span.least() / unit);
    }
    return span.least() / unit + ".." + (span.most() == Span.UNBOUNDED ? "" : span.most() / unit);
  }

  private String recordSize() {
    Span size = layout.size();
    int word = layout.machine().wordBits();
    boolean words = unit == 1 && size.isFixed() && size.least() % word == 0;
    return show(size)
        + (unit == 8 ? " bytes" : " bits")
        + (words ? " (" + size.least() / word + " words)" : "");
  }
}
