package dev.unreel.schemas.type;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes of one PL/I variable, in any order and with any of their abbreviations. */
final class PliAttributes {
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s*([A-Za-z]\\w*)\\s*(?:\\(\\s*(\\d{1,9})\\s*(?:,\\s*([-+]?\\d{1,9})\\s*)?\\)\\s*)?");

  /** Those of one line exclude each other. An abbreviation follows a slash. */
  private static final List<String> GROUPS =
      List.of(
          "fixed float",
          "binary/bin decimal/dec",
          "real complex/cplx",
          "signed unsigned/uns",
          "precision/prec",
          "compact",
          "character/char bit",
          "varying/var nonvarying/nonvar",
          "aligned unaligned/unal");

  private static final List<String> ARITHMETIC =
      List.of("fixed", "float", "binary", "decimal", "real", "complex", "precision");
  private static final Map<String, String> FULL_NAMES = fullNames();

  private final String text;
  private final Location location;
  private final Set<String> names = new HashSet<>();
  private OptionalInt precision = OptionalInt.empty();
  private OptionalInt scale = OptionalInt.empty();

  PliAttributes(String text, Location location) {
    this.text = text.strip();
    this.location = location;
    Matcher item = ITEM.matcher(text);
    for (int at = 0; at < text.length(); at = item.end()) {
      if (!item.region(at, text.length()).lookingAt()) {
        throw error(
            "is not a list of PL/I attributes",
            "write it as in fixed bin(35) or fixed dec(7,2); inside [ ] or { }, quote it");
      }
      add(item);
    }
    check();
  }

  static boolean isAttribute(String word) {
    return FULL_NAMES.containsKey(Names.key(word));
  }

  boolean has(String fullName) {
    return names.contains(fullName);
  }

  boolean hasScale() {
    return scale.isPresent();
  }

  boolean isString() {
    return has("character") || has("bit");
  }

  /** The precision or length, which is {@code usual} if none is given. */
  int precision(int usual, int most) {
    int given = precision.orElse(usual);
    if (given < 1 || given > most) {
      throw error(
          "is out of range",
          "the " + (isString() ? "length" : "precision") + " may be from 1 to " + most);
    }
    return given;
  }

  int scale(boolean fixed) {
    int given = scale.orElse(0);
    if (!fixed && scale.isPresent()) {
      throw error("cannot have a scale", "only a fixed number has one");
    }
    if (given < -128 || given > 127) {
      throw error("is out of range", "the scale may be from -128 to 127");
    }
    return given;
  }

  DescriptorException error(String problem, String hint) {
    return new DescriptorException(location, "'" + text + "' " + problem, hint);
  }

  private void add(Matcher item) {
    String name = FULL_NAMES.get(Names.key(item.group(1)));
    if (name == null) {
      throw DescriptorException.unknown(
          location, "PL/I attribute", item.group(1), FULL_NAMES.keySet());
    }
    names.add(name);
    if (item.group(2) == null) {
      return;
    }
    boolean sized = ARITHMETIC.contains(name) || name.equals("character") || name.equals("bit");
    if (!sized || precision.isPresent()) {
      throw error("has a size in the wrong place", "give it once, as in fixed bin(35) unaligned");
    }
    precision = OptionalInt.of(Integer.parseInt(item.group(2)));
    if (item.group(3) != null) {
      scale = OptionalInt.of(Integer.parseInt(item.group(3)));
    }
  }

  private void check() {
    for (String group : GROUPS) {
      String[] rivals = group.replaceAll("/\\w+", "").split(" ", -1);
      if (Arrays.stream(rivals).filter(names::contains).count() > 1) {
        throw error(
            "has attributes that contradict each other",
            "keep one of " + String.join(" and ", rivals));
      }
    }
    boolean number =
        ARITHMETIC.stream().anyMatch(names::contains) || has("signed") || has("unsigned");
    if (number == isString() || (number && (has("varying") || has("nonvarying")))) {
      throw error(
          "is neither a number nor a string",
          "write a number as in fixed bin(35), and a string as in char(20) varying");
    }
  }

  private static Map<String, String> fullNames() {
    Map<String, String> fullNames = new LinkedHashMap<>();
    for (String attribute : String.join(" ", GROUPS).split(" ", -1)) {
      String[] spellings = attribute.split("/", -1);
      for (String spelling : spellings) {
        fullNames.put(spelling, spellings[0]);
      }
    }
    return fullNames;
  }
}
