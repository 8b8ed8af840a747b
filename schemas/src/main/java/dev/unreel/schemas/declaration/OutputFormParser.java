package dev.unreel.schemas.declaration;

import dev.unreel.schemas.conversion.ConvertedField;
import dev.unreel.schemas.conversion.FieldConversion;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the option {@code as}, and refuses a form that the field's type cannot take. */
final class OutputFormParser {
  /** The first of the hundred years that a year of two digits falls in, unless a key says. */
  static final int USUAL_WINDOW = 1950;

  private static final Providers<FieldConversion> CONVERSIONS = Providers.of(FieldConversion.class);
  private static final Pattern CALL =
      Pattern.compile("(?s)\\s*+([\\w-]++)\\s*+(?:\\((.+)\\)\\s*+)?");

  private OutputFormParser() {}

  static int window(Mapping keys, int otherwise) {
    return keys.get("century-window").map(n -> n.integer(1, 9900)).orElse(otherwise);
  }

  /** The options that the conversion which a field names adds to those of all fields. */
  static List<String> ownKeys(Mapping keys) {
    return keys.get("as")
        .map(node -> CALL.matcher(node.text()))
        .filter(Matcher::matches)
        .flatMap(call -> CONVERSIONS.named(call.group(1)))
        .map(FieldConversion::keys)
        .orElse(List.of());
  }

  /** {@code type} is null for a group. */
  static OutputForm read(Mapping keys, @Nullable Type type, int window) {
    Node node = keys.require("as", "string");
    String text = node.text().strip();
    Matcher call = CALL.matcher(text);
    FieldConversion conversion =
        call.matches() ? CONVERSIONS.named(call.group(1)).orElse(null) : null;
    if (conversion == null
        || conversion.spellings().stream().noneMatch(s -> s.contains("(") == text.contains("("))) {
      List<String> known =
          CONVERSIONS.all().stream().flatMap(one -> one.spellings().stream()).toList();
      throw DescriptorException.unknown(node.location(), "form", text, known);
    }
    String arguments = Objects.requireNonNullElse(call.group(2), "").strip();
    OutputForm form;
    try {
      form = conversion.bind(new ConvertedField(text, arguments, keys, type, window(keys, window)));
    } catch (DescriptorException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw node.error(
          "'as: " + text + "' cannot be used: " + e.getMessage(),
          "write it as " + String.join(" or ", conversion.spellings()));
    }
    String need =
        type == null
            ? null
            : type instanceof SkipType ? "a field that holds data" : form.need(type.content());
    if (need != null) {
      throw node.error(
          "'as: " + form.spelling() + "' needs " + need, "change the field's type, or remove 'as'");
    }
    return form;
  }
}
