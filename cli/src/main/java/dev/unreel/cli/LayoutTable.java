package dev.unreel.cli;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/**
 * A layout as a table. It counts bytes, as a compiler's map does, if every field is made of whole
 * bytes; otherwise it counts bits, and also gives the word.
 */
final class LayoutTable {
  private final Layout layout;
  private final int unit;
  private final boolean numbered;

  LayoutTable(Layout layout) {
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
    rows.add(
        unit == 8
            ? List.of(
                "Level", "Field", "Start", "End", "Bytes", "Offset", "Hex", "Type", "Avro",
                "Options")
            : List.of(
                "Level",
                "Field",
                "Start",
                "End",
                "Bits",
                "Offset",
                "Word+bit",
                "Type",
                "Avro",
                "Options"));
    add(layout.record(), 0, true, rows);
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

  private void add(Field field, int depth, boolean inOutput, List<List<String>> rows) {
    boolean output = inOutput && field.isOutput();
    Span offset = field.offset();
    boolean empty = field.size().most() == 0;
    rows.add(
        List.of(
            level(field, depth),
            "  ".repeat(depth) + (field.name().isEmpty() ? "(filler)" : field.name()),
            empty ? "" : show(offset.plus(Span.of(unit))),
            empty ? "" : show(offset.plus(field.size())),
            show(field.elementSize()),
            show(offset),
            offset.isFixed() ? place(offset.least()) : "",
            field.spelling(),
            output ? avro(field) : "",
            OptionsText.of(field)));
    field.members().stream()
        .filter(member -> !member.name().isEmpty() || member.size().most() > 0)
        .forEach(member -> add(member, depth + 1, output, rows));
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

  private static String avro(Field field) {
    Type type = field.type();
    String name = "record";
    if (type != null) {
      Schema schema = AvroTypes.ofValue(field);
      if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
        name = "decimal(" + decimal.getPrecision() + "," + decimal.getScale() + ")";
      } else {
        name =
            schema.getLogicalType() != null
                ? schema.getLogicalType().getName()
                : schema.getType().getName();
      }
    }
    if (field.options().occurs() != null) {
      name = "array of " + (field.hasNullableElements() ? "(" + name + " or null)" : name);
    }
    return field.isNullable() ? name + " or null" : name;
  }
}
