package dev.unreel.schemas.type;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A type's text taken apart: {@code packed(9,2) leading} has a head, arguments and attributes. A
 * parser takes the attributes that it knows, and {@link #finish} refuses the rest.
 */
final class TypeSpelling {
  private static final Pattern FORM =
      Pattern.compile("(?s)([A-Za-z][\\w-]*)\\s*(?:\\((.*)\\))?(.*)");

  private final String text;
  private final Location location;
  private final String head;
  private final String inside;
  private final List<String> attributes = new ArrayList<>();
  private final List<String> offered = new ArrayList<>();

  TypeSpelling(String text, Location location) {
    this.text = text.strip();
    this.location = location;
    Matcher form = FORM.matcher(this.text);
    if (!form.matches()) {
      throw error("is not a type", "write one such as char(10), int(32) or packed(9,2)");
    }
    head = Names.key(form.group(1));
    inside = Objects.requireNonNullElse(form.group(2), "").strip();
    Pattern.compile("\\S+")
        .matcher(form.group(3))
        .results()
        .forEach(word -> attributes.add(Names.key(word.group())));
  }

  String head() {
    return head;
  }

  Location location() {
    return location;
  }

  boolean hasArguments() {
    return !inside.isEmpty();
  }

  /** All that stands between the parentheses. */
  String inside(String example) {
    if (inside.isEmpty()) {
      throw error(
          "needs an argument in parentheses",
          "write it as in " + example + "; inside [ ] or { }, quote a type that has a comma");
    }
    return inside;
  }

  /** The whole numbers between the parentheses: at least one, and at most {@code most}. */
  int[] numbers(int most, String example) {
    String[] items = inside(example).split("\\s*,\\s*", -1);
    if (items.length > most || !Arrays.stream(items).allMatch(n -> n.matches("[-+]?\\d{1,9}"))) {
      throw error("has the wrong arguments", "write it as in " + example);
    }
    return Arrays.copyOf(Arrays.stream(items).mapToInt(Integer::parseInt).toArray(), most);
  }

  int within(int value, int least, int most, String what) {
    if (value < least || value > most) {
      throw error("is out of range", "the " + what + " may be from " + least + " to " + most);
    }
    return value;
  }

  /** Takes an attribute, and says whether it was there. */
  boolean take(String attribute) {
    offered.add(attribute);
    return attributes.remove(attribute);
  }

  /** Takes the attribute that names one of these constants, which exclude each other. */
  <E extends Enum<E>> Optional<E> take(Class<E> choices) {
    List<E> found =
        Arrays.stream(choices.getEnumConstants()).filter(c -> take(Names.key(c.name()))).toList();
    if (found.size() > 1) {
      throw error(
          "has attributes that contradict each other",
          "keep one of " + Names.key(found.toString()));
    }
    return found.stream().findFirst();
  }

  void finish() {
    if (!attributes.isEmpty()) {
      throw DescriptorException.unknown(location, head + " attribute", attributes.get(0), offered);
    }
  }

  DescriptorException error(String problem, String hint) {
    return new DescriptorException(location, "'" + text + "' " + problem, hint);
  }
}
