package dev.unreel.pipelines.write.source;

import dev.unreel.pipelines.format.FormulaGuard;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of a CSV file as spreadsheets write them. One that could mean two things, such
 * as {@code 2.500}, means what the rest of its column shows, or else is refused.
 */
final class CsvNumbers implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SPACES = " '\u2019\u00A0\u202F";
  private static final Set<ScalarType> NUMBERS =
      EnumSet.of(ScalarType.INT, ScalarType.LONG, ScalarType.DOUBLE, ScalarType.DECIMAL);
  private static final Pattern WITH_POINT = pattern('.', ',');
  private static final Pattern WITH_COMMA = pattern(',', '.');
  private static final Pattern SHORTENED = Pattern.compile("[-+]?\\d([.,]\\d{1,5})?E\\+\\d\\d");

  private final @Nullable Character mark;
  private final char delimiter;

  /** How the unambiguous numbers use points and commas, by the id of their field. */
  private final Map<Integer, Set<Usage>> usages = new HashMap<>();

  private final Set<Usage> file = EnumSet.noneOf(Usage.class);

  private enum Usage {
    POINT_FRACTION,
    COMMA_THOUSANDS,
    COMMA_FRACTION,
    POINT_THOUSANDS;

    boolean hasDecimalPoint() {
      return this == POINT_FRACTION || this == COMMA_THOUSANDS;
    }
  }

  /** {@code mark} is the decimal mark that the user chose, or null. */
  CsvNumbers(@Nullable Character mark, char delimiter) {
    this.mark = mark;
    this.delimiter = delimiter;
  }

  /** A number that has an exponent has no thousands. */
  private static Pattern pattern(char mark, char separator) {
    return Pattern.compile(
        "[-+]?(?:\\d*+(?:[%1$c]\\d*+)?(?:[eE][-+]?\\d+)?|[1-9]\\d{0,2}([%2$c%3$s])\\d{3}(?:\\1\\d{3}){0,99}(?:[%1$c]\\d*+)?)"
            .formatted(mark, separator, SPACES));
  }

  /** Whether a field's cells hold numbers. */
  static boolean isNumeric(Field field) {
    OutputForm form = field.options().form();
    Type type = field.type();
    if (type == null || form == null) {
      return type != null && holdsNumbers(type);
    }
    return switch (form.kind()) {
      case FLOAT -> true;
      case STRING, EXACT -> holdsNumbers(type);
      case BYTES, CALENDAR, CLOCK, CUSTOM ->
          NUMBERS.contains(ScalarType.of(form.output().schema()));
    };
  }

  private static boolean holdsNumbers(Type type) {
    return type.representation().isReal() || type instanceof ComplexType;
  }

  /** Notes how a cell uses the point and the comma. All are surveyed before any is read. */
  void survey(String cell, Field field) {
    boolean hasPoint = cell.indexOf('.') >= 0;
    boolean hasComma = cell.indexOf(',') >= 0;
    if (!hasPoint && !hasComma) {
      return;
    }
    Set<Usage> shown = usages.computeIfAbsent(field.id(), id -> EnumSet.noneOf(Usage.class));
    if (!hasComma
        && shown.contains(Usage.POINT_FRACTION)
        && cell.indexOf('.') == cell.lastIndexOf('.')) {
      return;
    }
    String text = signFirst(FormulaGuard.remove(cell));
    boolean point = WITH_POINT.matcher(text).matches();
    if (point != WITH_COMMA.matcher(text).matches()) {
      if (hasPoint) {
        shown.add(point ? Usage.POINT_FRACTION : Usage.POINT_THOUSANDS);
      }
      if (hasComma) {
        shown.add(point ? Usage.COMMA_THOUSANDS : Usage.COMMA_FRACTION);
      }
      file.addAll(shown);
    }
  }

  /** The cell of a numeric field, with a point and no separators. */
  String plain(String cell, Field field) {
    String text = signFirst(cell);
    if (text.chars().allMatch(c -> c == '-' || (c >= '0' && c <= '9'))) {
      return text;
    }
    if (field.type() instanceof FixedPoint
        && SHORTENED.matcher(text).matches()
        && new BigDecimal(text.replace(',', '.')).scale() < 0) {
      throw unclear(field, cell, "looks shortened by a spreadsheet; save it with all its digits");
    }
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches();
    if (!point && !comma) {
      return text;
    }
    if (mark != null) {
      if (!(mark == '.' ? point : comma)) {
        throw unclear(field, cell, "does not have '" + mark + "' as its decimal mark");
      }
      point = mark == '.';
    } else if (point && comma && (text.contains(".") || text.contains(","))) {
      point = hasDecimalPoint(cell, field);
    }
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != (point ? ',' : '.') && SPACES.indexOf(c) < 0) {
        digits.append(c == ',' ? '.' : c);
      }
    }
    return digits.toString();
  }

  /** Settles a cell that has one point or comma, and three digits after it. */
  private boolean hasDecimalPoint(String cell, Field field) {
    Set<Usage> column = usages.getOrDefault(field.id(), Set.of());
    boolean dotted = cell.contains(".");
    if (column.contains(dotted ? Usage.POINT_FRACTION : Usage.COMMA_THOUSANDS)
        && column.stream().allMatch(Usage::hasDecimalPoint)) {
      return true;
    }
    if (column.contains(dotted ? Usage.POINT_THOUSANDS : Usage.COMMA_FRACTION)
        && column.stream().noneMatch(Usage::hasDecimalPoint)) {
      return false;
    }
    // Commas between cells go with a decimal point, and semicolons with a decimal comma.

    if (dotted
        && (delimiter == ',' || (delimiter != ';' && !file.isEmpty()))
        && file.stream().allMatch(Usage::hasDecimalPoint)) {
      return true;
    }
    throw unclear(field, cell, "could have a fraction or thousands; say which with --decimal-mark");
  }

  private static String signFirst(String cell) {
    String text = cell.strip().replace('\u2212', '-');
    return text.endsWith("-") || text.endsWith(")")
        ? text.replaceFirst("^(?:\\((\\d.*)\\)|(\\d.*)-)$", "-$1$2")
        : text;
  }

  private static UnfitRecordException unclear(Field field, String cell, String problem) {
    return UnfitRecordException.of(
        new Fault(Fault.Kind.MALFORMED, field.path(), 0, field.path() + " " + problem, cell));
  }
}
