package dev.unreel.schemas.declaration;

import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the option {@code as}, and refuses a form that the field's type cannot take. */
final class OutputForms {
  /** The first of the hundred years that a year of two digits falls in, unless a key says. */
  static final int USUAL_WINDOW = 1950;

  private static final Pattern TIME = Pattern.compile("(?is)(date|timestamp)\\s*\\((.+)\\)");
  private static final List<String> KNOWN =
      List.of(
          "string",
          "bytes",
          "float",
          "exact",
          "date(PATTERN)",
          "timestamp(PATTERN)",
          "timestamp(multics)",
          "timestamp(stck)");

  private OutputForms() {}

  static int window(Mapping keys, int otherwise) {
    return keys.get("century-window").map(n -> n.integer(1, 9900)).orElse(otherwise);
  }

  /** {@code type} is null for a group. */
  static OutputForm read(Node node, @Nullable Type type, int window) {
    OutputForm form = parse(node, window);
    String need = type == null ? null : need(form, type.content());
    if (need != null) {
      throw node.error(
          "'as: " + form.spelling() + "' needs " + need, "change the field's type, or remove 'as'");
    }
    return form;
  }

  private static OutputForm parse(Node node, int window) {
    String text = node.text().strip();
    Optional<OutputForm> named =
        Stream.<OutputForm>concat(
                Stream.of(OutputForm.Plain.values()), Stream.of(OutputForm.Clock.values()))
            .filter(form -> Names.match(form.spelling(), text.replace(" ", "")))
            .findFirst();
    if (named.isPresent()) {
      return named.get();
    }
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw DescriptorException.unknown(node.location(), "form", text, KNOWN);
    }
    boolean date = Names.match(time.group(1), "date");
    DatePattern pattern =
        DatePattern.parse(time.group(2).strip().replaceFirst("^\"(.*)\"$", "$1"), node.location());
    if (date && pattern.has(DatePattern.Unit.HOUR)) {
      throw node.error(
          "a date cannot hold a time of day", "write timestamp(" + pattern.text() + ")");
    }
    return new OutputForm.Calendar(pattern, date, window);
  }

  /** What the form needs that the type is not, or null if they suit each other. */
  private static @Nullable String need(OutputForm form, Type type) {
    if (type instanceof SkipType) {
      return "a field that holds data";
    }
    if (form == OutputForm.Clock.STCK) {
      boolean fits = type.bits() == 64 || type.bits() == 128;
      return fits && !(type instanceof DecimalType) ? null : "the clock's 64 bits, or STCKE's 128";
    }
    if (form == OutputForm.Clock.MULTICS) {
      boolean whole = type instanceof FixedPoint number && number.scale() == 0;
      return whole || (type instanceof BitType && type.bits() >= OutputForm.Clock.MULTICS_BITS)
          ? null
          : "a whole number, such as int(72)";
    }
    if (form instanceof OutputForm.Calendar calendar) {
      if (type instanceof FixedPoint number && (number.radix() == 10 || number.scale() == 0)) {
        return calendar.pattern().digitsOnly().isPresent()
            ? null
            : "text, since its parts are not digits of fixed widths";
      }
      return type.isText() ? null : "text, or a whole or decimal number";
    }
    boolean number = !type.isText() && !(type instanceof BitType || type instanceof VaryingType);
    return switch ((OutputForm.Plain) form) {
      case BYTES -> null;
      case EXACT -> number ? null : "a number";
      case STRING -> type instanceof ComplexType ? "a single value" : null;
      case FLOAT ->
          type.isText() || (number && !(type instanceof ComplexType))
              ? null
              : "a real number, or text";
    };
  }
}
