package dev.unreel.pipelines.modern;

import dev.unreel.pipelines.output.FormulaGuard;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes records of CSV rows. A column is named as in {@code group.field} or {@code array[1]}. */
final class Columns {
  private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]|[^.\\[]+");
  private static final Pattern SUBSCRIPT = Pattern.compile("\\[\\d+]");

  private final Layout layout;
  private final Numbers numbers;
  private final Location location;
  private final Part root = new Part(null);
  private final Map<Integer, Integer> columnOfField = new HashMap<>();
  private final BitSet named = new BitSet();

  /** A cell, or else a group or array of parts. */
  private static final class Part {
    final @Nullable Field field;
    final Map<String, Part> members = new LinkedHashMap<>();
    final SortedMap<Integer, Part> elements = new TreeMap<>();
    int column = -1;

    /** Whether its cell holds a whole array, as JSON. */
    boolean json;

    Part(@Nullable Field field) {
      this.field = field;
    }
  }

  Columns(List<String> header, Layout layout, Numbers numbers, Location location) {
    this.layout = layout;
    this.numbers = numbers;
    this.location = location;
    Map<String, Field> fields = fieldsByName(layout);
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column).strip();
      if (!name.isEmpty()) {
        named.set(column);
        add(name, column, fields);
      }
    }
    check(root, "");
  }

  /** What a column's name has in common with its field's path. */
  static String key(String name) {
    return Names.key(SUBSCRIPT.matcher(name.strip()).replaceAll("").replace(' ', '_'));
  }

  static Map<String, Field> fieldsByName(Layout layout) {
    Map<String, Field> fields = new HashMap<>();
    List<Field> named =
        layout.fields().stream().skip(1).filter(field -> !field.name().isEmpty()).toList();
    named.forEach(field -> fields.putIfAbsent(key(field.path()), field));
    named.forEach(field -> fields.putIfAbsent(key(field.name()), field));
    return fields;
  }

  /** A record that has every column, for checking names. */
  Map<String, @Nullable Object> sample() {
    return members(root, null);
  }

  /**
   * The record of a row; throws {@link UnfitRecordException} if its cells do not fit the header.
   */
  Map<String, @Nullable Object> record(List<String> cells) {
    boolean stray = false;
    for (int i = named.nextClearBit(0); i < cells.size(); i = named.nextClearBit(i + 1)) {
      stray |= !cells.get(i).isBlank();
    }
    if (stray || cells.size() < named.length()) {
      throw UnfitRecordException.of(
          Fault.of(
              Fault.Kind.MALFORMED,
              "the row has %d cell%s, but the header names %d"
                  .formatted(cells.size(), cells.size() == 1 ? "" : "s", named.cardinality())));
    }
    return members(root, cells);
  }

  private void add(String name, int column, Map<String, Field> fields) {
    Part part = root;
    for (Matcher step = STEP.matcher(name); step.find(); ) {
      Field field = fields.get(key(name.substring(0, step.end())));
      part =
          step.group(1) != null
              ? part.elements.computeIfAbsent(
                  Integer.valueOf(step.group(1)), index -> new Part(field))
              : part.members.computeIfAbsent(
                  field != null ? field.name() : step.group(), key -> new Part(field));
    }
    if (part.column >= 0) {
      throw new DescriptorException(
          location, "two columns are named " + name, "remove or rename one");
    }
    part.column = column;
    part.json = part.field != null && part.field.options().occurs() != null && !name.endsWith("]");
    if (part.field != null && name.indexOf('[') < 0) {
      columnOfField.put(part.field.id(), column);
    }
  }

  private void check(Part part, String name) {
    int forms =
        (part.column < 0 ? 0 : 1)
            + Math.min(1, part.members.size())
            + Math.min(1, part.elements.size());
    if (forms > 1
        || (!part.elements.isEmpty()
            && (part.elements.firstKey() != 1
                || part.elements.lastKey() != part.elements.size()))) {
      throw new DescriptorException(
          location,
          "the columns of " + name + " do not make one value",
          "number an array's columns from [1] with no gap, and name a group's as in group.field");
    }
    part.members.forEach((key, member) -> check(member, name.isEmpty() ? key : name + "." + key));
    part.elements.values().forEach(element -> check(element, name));
  }

  private Map<String, @Nullable Object> members(Part part, @Nullable List<String> cells) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    part.members.forEach((name, member) -> values.put(name, value(member, cells)));
    return values;
  }

  private @Nullable Object value(Part part, @Nullable List<String> cells) {
    if (part.json) {
      return cells == null ? List.of() : JsonRecords.cell(cells.get(part.column));
    }
    if (part.column >= 0) {
      return cells == null ? "" : cell(cells.get(part.column), part.field);
    }
    if (cells != null && part.field != null && part.field.isNullable() && isEmpty(part, cells)) {
      return null;
    }
    if (part.elements.isEmpty()) {
      return members(part, cells);
    }
    List<Part> elements = List.copyOf(part.elements.values());
    int count = elements.size();
    long least = cells == null ? count : leastElements(part.field, cells);
    while (cells != null && count > least && isEmpty(elements.get(count - 1), cells)) {
      count--;
    }
    List<@Nullable Object> values = new ArrayList<>();
    elements.subList(0, count).forEach(element -> values.add(value(element, cells)));
    return values;
  }

  /** Empty columns at an array's end are not elements, unless its count says that they are. */
  private long leastElements(@Nullable Field array, List<String> cells) {
    Occurs occurs = array == null ? null : array.options().occurs();
    if (occurs != null && occurs.count().expression() instanceof Expression.Reference count) {
      Integer column = columnOfField.get(layout.fields().get(count.field()).id());
      String cell = column == null ? "" : cells.get(column).strip();
      return cell.matches("[0-9]{1,9}") ? Long.parseLong(cell) : occurs.least();
    }
    return occurs == null ? 0 : occurs.least();
  }

  private boolean isEmpty(Part part, List<String> cells) {
    return part.column >= 0
        ? cells.get(part.column).isEmpty()
        : Stream.concat(part.members.values().stream(), part.elements.values().stream())
            .allMatch(inner -> isEmpty(inner, cells));
  }

  private @Nullable String cell(String text, @Nullable Field field) {
    if (text.isEmpty()) {
      // An alternative that is not chosen is null, even if it is text.
      return field != null && field.options().when() != null && field.options().occurs() == null
          ? null
          : text;
    }
    String plain = FormulaGuard.remove(text);
    return field == null ? plain : numbers.plain(plain, field);
  }
}
