package dev.unreel.pipelines;

import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.inspect.draft.SchemaDrafts;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.type.Type;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/**
 * Where each field of a descriptor lies, and what it becomes. It reads no data.
 *
 * <pre>{@code
 * RecordLayout layout = RecordLayout.of(Descriptor.ofCopybook(Path.of("bill.cpy")));
 * for (RecordLayout.Item field : layout.fields()) {
 *   System.out.println(field.path() + " " + field.type() + " " + field.bitOffset());
 * }
 * }</pre>
 *
 * <p>Its static methods go the other way, from an Avro schema to a draft of a layout.
 */
public final class RecordLayout {
  private final Layout layout;
  private final Kinds kinds;
  private final int unit;
  private final boolean numbered;

  /**
   * One field or group. In an array, its place and size are those of the first element.
   *
   * @param name empty for a filler that has none
   * @param path its name after those of the groups around it, with dots between
   * @param depth how many groups it lies in; 0 for the record itself
   * @param bitOffset where it starts, from 0, unless that varies
   * @param bits its size, unless that varies
   * @param type as a descriptor spells it, or {@code group}
   * @param avroType such as {@code decimal(9,2) or null}; empty if the output leaves it out
   * @param options in a descriptor's words, such as {@code occurs 4} and {@code omit}
   */
  public record Item(
      @Internal Field field,
      String name,
      String path,
      int depth,
      OptionalLong bitOffset,
      OptionalLong bits,
      String type,
      String avroType,
      List<String> options) {
    @Internal
    public Item {}
  }

  private RecordLayout(Descriptor descriptor) {
    this.layout = descriptor.layout();
    this.kinds = descriptor.kinds();
    int byteBits = layout.machine().byteBits();
    boolean bytes =
        byteBits == 8
            && layout.fields().stream()
                .allMatch(f -> f.offset().least() % 8 == 0 && f.elementSize().least() % 8 == 0);
    this.unit = bytes ? 8 : 1;
    this.numbered = layout.fields().stream().anyMatch(field -> field.options().level() > 0);
  }

  public static RecordLayout of(Descriptor descriptor) {
    return new RecordLayout(descriptor);
  }

  /** The record itself and then its fields, each group before its members. Fillers are included. */
  public List<Item> fields() {
    return withMembers(layout.record(), 0, true).toList();
  }

  /** Each kind of record by its name, with its options in a descriptor's words; often empty. */
  public Map<String, List<String>> kinds() {
    Map<String, List<String>> options = new LinkedHashMap<>();
    kinds.list().forEach(kind -> options.put(kind.name(), OptionsText.of(kind, kinds.list())));
    return options;
  }

  /**
   * The fields as a table, and then the kinds, for people to read. The table counts bytes, as a
   * compiler's map does, if every field is made of whole bytes, and otherwise bits.
   */
  public String text() {
    StringJoiner text = new StringJoiner("\n").add(table());
    text.add(
        "\nStart and End count from 1, and Offset from 0. The record has " + recordSize() + ".");
    if (!kinds.list().isEmpty()) {
      text.add("\nKinds of record:");
    }
    int width = kinds.list().stream().mapToInt(kind -> kind.name().length()).max().orElse(0);
    String line = "  %-" + width + "s  %s";
    kinds()
        .forEach(
            (name, all) -> text.add(line.formatted(name, String.join("; ", all)).stripTrailing()));
    if (kinds.where() != null) {
      text.add("\nRecords are kept where " + kinds.where().text());
    }
    return text.toString();
  }

  /** The JSON Schema of all descriptors, for an editor. It knows the formats of plug-ins too. */
  public static String descriptorJsonSchema() {
    return Descriptor.jsonSchema();
  }

  /** Drafts a YAML descriptor for the schema in an {@code .avsc} or {@code .avro} file. */
  public static String draftDescriptor(Path avro, String machine) throws IOException {
    return SchemaDrafts.descriptor(withData(avro), machine);
  }

  /** Drafts a COBOL copybook for the same. */
  public static String draftCopybook(Path avro) throws IOException {
    return SchemaDrafts.copybook(withData(avro));
  }

  private static Path withData(Path file) throws IOException {
    InputFinder.requireData(List.of(LocalInput.of(InputFinder.readable(file))));
    return file;
  }

  private static Stream<Item> withMembers(Field field, int depth, boolean inOutput) {
    boolean output = inOutput && field.isOutput();
    Item item =
        new Item(
            field,
            field.name(),
            field.path(),
            depth,
            ifFixed(field.offset()),
            ifFixed(field.elementSize()),
            field.spelling(),
            output ? avro(field) : "",
            OptionsText.of(field));
    return Stream.concat(
        Stream.of(item),
        field.members().stream()
            .filter(member -> !member.name().isEmpty() || member.size().most() > 0)
            .flatMap(member -> withMembers(member, depth + 1, output)));
  }

  private static OptionalLong ifFixed(Span span) {
    return span.isFixed() ? OptionalLong.of(span.least()) : OptionalLong.empty();
  }

  private String table() {
    List<List<String>> rows = new ArrayList<>();
    String size = unit == 8 ? "Bytes" : "Bits";
    String place = unit == 8 ? "Hex" : "Word+bit";
    rows.add(
        List.of(
            "Level", "Field", "Start", "End", size, "Offset", place, "Type", "Avro", "Options"));
    fields().forEach(item -> rows.add(row(item)));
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
    return table.toString();
  }

  private List<String> row(Item item) {
    Field field = item.field();
    Span offset = field.offset();
    boolean empty = field.size().most() == 0;
    return List.of(
        level(field, item.depth()),
        "  ".repeat(item.depth()) + (item.name().isEmpty() ? "(filler)" : item.name()),
        empty ? "" : show(offset.plus(Span.of(unit))),
        empty ? "" : show(offset.plus(field.size())),
        show(field.elementSize()),
        show(offset),
        offset.isFixed() ? place(offset.least()) : "",
        item.type(),
        item.avroType(),
        String.join("; ", item.options()));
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
