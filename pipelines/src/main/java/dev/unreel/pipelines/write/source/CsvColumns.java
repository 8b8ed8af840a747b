package dev.unreel.pipelines.write.source;

import dev.unreel.pipelines.format.FormulaGuard;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes records of CSV rows. A column is named as in {@code group.field} or {@code array[1]}. A
 * cell that holds nothing, not even quotes, is null.
 */
final class CsvColumns {
  private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]|[^.\\[]+");
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
  private static final Pattern SUBSCRIPT = Pattern.compile("\\[\\d+]");

  private final Layout layout;
  private final CsvNumbers numbers;
  private final Location location;
  private final Part root = new Part(null, false);
  private final Map<Integer, Integer> columnOfField = new HashMap<>();
  private final Map<Integer, Field> numeric = new HashMap<>();
  private final BitSet named = new BitSet();
  private @Nullable Part last;

  /** The cells of a row, and the memory that its values take. */
  private record Row(List<@Nullable String> cells, RecordMemory memory) {}

  /** A cell, or else a group or array of parts. */
  private static final class Part {
    final @Nullable Field field;
    final boolean isElement;
    final Map<String, Part> members = new LinkedHashMap<>();
    final SortedMap<Integer, Part> elements = new TreeMap<>();
    int column = -1;

    /** Whether its cell holds a whole array, as JSON. */
    boolean json;

    Part(@Nullable Field field, boolean isElement) {
      this.field = field;
      this.isElement = isElement;
    }

    boolean mayBeNull() {
      return field != null && (isElement ? field.hasNullableElements() : field.isNullable());
    }
  }

  CsvColumns(List<String> header, Layout layout, CsvNumbers numbers, Location location) {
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

  /** The form in which a column's name is compared with a field's path. */
  private static String key(String name) {
    return Names.key(SUBSCRIPT.matcher(name.strip()).replaceAll("").replace(' ', '_'));
  }

  /** How many different fields these names match. */
  static long named(List<String> names, Map<String, Field> fields) {
    return names.stream()
        .map(CsvColumns::key)
        .map(key -> fields.containsKey(key) ? key : key.replaceFirst("\\.(re|im)$", ""))
        .distinct()
        .filter(fields::containsKey)
        .count();
  }

  static Map<String, Field> fieldsByName(Layout layout) {
    Map<String, Field> fields = new HashMap<>();
    List<Field> named =
        layout.fields().stream().skip(1).filter(field -> !field.name().isEmpty()).toList();
    named.forEach(field -> fields.putIfAbsent(key(field.path()), field));
    named.forEach(field -> fields.putIfAbsent(key(field.name()), field));
    return fields;
  }

  /** The field of each column of numbers. */
  Map<Integer, Field> numeric() {
    return numeric;
  }

  /**
   * Whether there is one column, of text that may be null. No row can tell that from empty text.
   */
  boolean isLoneNullableText() {
    return named.cardinality() == 1 && last != null && last.mayBeNull() && isText(last.field);
  }

  private static boolean isText(@Nullable Field field) {
    return field != null
        && field.type() != null
        && field.type().isText()
        && field.options().form() == null;
  }

  /** A record that has every column, for checking names. */
  Map<String, @Nullable Object> sample() {
    return members(root, null);
  }

  /**
   * The record of a row; throws {@link UnfitRecordException} if its cells do not fit the header.
   */
  Map<String, @Nullable Object> record(List<@Nullable String> cells, RecordMemory memory) {
    boolean stray = false;
    for (int i = named.nextClearBit(0); i < cells.size(); i = named.nextClearBit(i + 1)) {
      stray |= !Objects.requireNonNullElse(cells.get(i), "").isBlank();
    }
    if (stray || cells.size() < named.length()) {
      throw UnfitRecordException.of(
          Fault.of(
              Fault.Kind.MALFORMED,
              "the row has %d cell%s, but the header names %d"
                  .formatted(cells.size(), cells.size() == 1 ? "" : "s", named.cardinality())));
    }
    return members(root, new Row(cells, memory));
  }

  private void add(String name, int column, Map<String, Field> fields) {
    Part part = root;
    Field pair = null;
    for (Matcher step = STEP.matcher(name); step.find(); ) {
      pair = part.field != null && part.field.type() instanceof ComplexType ? part.field : null;
      Field field = fields.get(key(name.substring(0, step.end())));
      part =
          step.group(1) != null
              ? part.elements.computeIfAbsent(
                  Integer.valueOf(step.group(1)), index -> new Part(field, true))
              : part.members.computeIfAbsent(
                  field != null ? field.name() : step.group(), key -> new Part(field, false));
    }
    if (part.column >= 0) {
      throw new DescriptorException(
          location, "two columns are named " + name, "remove or rename one");
    }
    part.column = column;
    last = part;
    part.json = part.field != null && part.field.options().occurs() != null && !name.endsWith("]");
    Field number = pair != null ? pair : part.field;
    if (number != null && !part.json && CsvNumbers.isNumeric(number)) {
      numeric.put(column, number);
    }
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

  private Map<String, @Nullable Object> members(Part part, @Nullable Row row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    part.members.forEach((name, member) -> values.put(name, value(member, row)));
    return values;
  }

  private @Nullable Object value(Part part, @Nullable Row row) {
    if (part.column >= 0) {
      return row != null ? cell(part, row) : part.json ? List.of() : "";
    }
    if (row != null && part.mayBeNull() && allCells(part, row, Objects::isNull)) {
      return null;
    }
    if (part.elements.isEmpty()) {
      return members(part, row);
    }
    List<Part> elements = List.copyOf(part.elements.values());
    List<@Nullable Object> values = new ArrayList<>();
    elements
        .subList(0, row == null ? elements.size() : count(part.field, elements, row))
        .forEach(element -> values.add(value(element, row)));
    return values;
  }

  /**
   * Empty cells at an array's end are elements if its count says so. Where no column has the count,
   * they are elements if they are in quotes.
   */
  private int count(@Nullable Field array, List<Part> elements, Row row) {
    Occurs occurs = array == null ? null : array.options().occurs();
    long least = occurs == null ? 0 : occurs.least();
    Predicate<@Nullable String> vacant = Objects::isNull;
    if (occurs != null && occurs.count().expression() instanceof Expression.Reference count) {
      Integer column = columnOfField.get(layout.fields().get(count.field()).id());
      String cell = column == null ? null : row.cells().get(column);
      // With a sentinel, the count gives the room for elements, not their number.
      if (cell != null && COUNT.matcher(cell.strip()).matches() && !hasSentinel(array)) {
        least = Long.parseLong(cell.strip());
        vacant = text -> text == null || text.isEmpty();
      }
    }
    int count = elements.size();
    while (count > least && allCells(elements.get(count - 1), row, vacant)) {
      count--;
    }
    return count;
  }

  private static boolean hasSentinel(@Nullable Field array) {
    return array != null && array.options().until() != null;
  }

  private static boolean allCells(Part part, Row row, Predicate<@Nullable String> test) {
    return part.column >= 0
        ? test.test(row.cells().get(part.column))
        : Stream.concat(part.members.values().stream(), part.elements.values().stream())
            .allMatch(inner -> allCells(inner, row, test));
  }

  private @Nullable Object cell(Part part, Row row) {
    String text = row.cells().get(part.column);
    if (part.json) {
      return text == null ? null : JsonValues.ofCell(text, row.memory());
    }
    if (text == null) {
      return part.mayBeNull() ? null : "";
    }
    String plain = FormulaGuard.remove(text);
    Field number = numeric.get(part.column);
    return number == null ? plain : numbers.plain(plain, number);
  }
}
