package dev.unreel.schemas.machine.charset;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.BuiltInTable;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a character set by name, or builds one from its definition. Each is built on first use. */
public final class CharacterSets {
  /** Ends the name of the double-byte part of a set with shift codes. */
  static final String DOUBLE_BYTE = "-dbcs";

  private static final BuiltInTable BUILT_IN = new BuiltInTable("schemas/charsets.yaml", "charset");
  private static final Map<String, CharacterSet> LOADED = new ConcurrentHashMap<>();

  /** An alias or a named group may give one definition to thousands of fields. */
  private static final Map<Mapping, CharacterSet> DEFINED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Pattern CODE_PAGE =
      Pattern.compile("(?:x-)?(?:ebcdic-?)?(?:cp|ibm|ccsid|windows)?[- ]?0*(\\d{1,5})");

  private CharacterSets() {}

  /** The names of the built-in sets. */
  public static List<String> names() {
    return BUILT_IN.names();
  }

  /** The set that a {@code charset} key names or defines. */
  public static CharacterSet of(Node node) {
    return node instanceof Mapping definition
        ? DEFINED.computeIfAbsent(definition, keys -> define("custom", keys))
        : named(node.text(), node.location());
  }

  /** A built-in set. A code page may be spelt as in cp037, 37, IBM-037 or IBM037. */
  public static CharacterSet named(String name, Location location) {
    Limit.NAME_CHARACTERS.check(name.length(), location);
    String key = Names.key(name);
    CharacterSet set = LOADED.get(key);
    if (set == null) {
      set = key.endsWith(DOUBLE_BYTE) ? doubleByte(key, location) : load(name, location);
      LOADED.put(key, set);
    }
    return set;
  }

  private static CharacterSet doubleByte(String key, Location location) {
    CharacterSet mixed = named(key.substring(0, key.length() - DOUBLE_BYTE.length()), location);
    return mixed
        .doubleByte()
        .orElseThrow(
            () ->
                new DescriptorException(
                    location,
                    mixed + " has no double-byte part",
                    "name a set that has one, as in cp930-dbcs"));
  }

  private static CharacterSet load(String name, Location location) {
    Matcher page = CODE_PAGE.matcher(Names.key(name));
    String number = page.matches() ? page.group(1) : "";
    String wanted =
        number.isEmpty()
            ? bare(name)
            : "cp" + "0".repeat(Math.max(0, 3 - number.length())) + number;
    for (String known : names()) {
      if (bare(known).equals(wanted)) {
        Node row = BUILT_IN.row(known, location);
        return row instanceof Mapping definition ? define(known, definition) : of(row);
      }
    }
    // For a family's name, such as bcd, list its members: the nearest spelling would be some other
    // set.
    List<String> family =
        names().stream().filter(known -> known.contains(Names.key(name))).toList();
    if (family.size() > 1 && name.length() > 2) {
      throw new DescriptorException(
          location,
          "there are several charsets called '" + name + "'",
          "choose one of " + String.join(", ", family));
    }
    throw DescriptorException.unknown(location, "charset", name, names());
  }

  /** A name without its hyphens, so that utf8 is utf-8. */
  private static String bare(String name) {
    return Names.key(name).replace("-", "");
  }

  private static CharacterSet define(String name, Mapping keys) {
    keys.allow("bits", "table", "like", "java", "codes", "undefined", "word", "signed-zeros");
    if (keys.has("like") && keys.has("java")) {
      throw keys.error("'like' and 'java' both name a set to start from", "keep one of them");
    }
    Optional<CharacterSet> base =
        keys.get("like").map(CharacterSets::of).or(() -> keys.get("java").map(JavaCharsets::of));
    return CharsetDefinition.build(name, keys, base.orElse(null));
  }
}
