package dev.unreel.schemas.machine;

import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.BuiltInTable;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a machine by name, or builds one from its definition. */
public final class Machines {
  private static final BuiltInTable BUILT_IN = new BuiltInTable("schemas/machines.yaml", "machine");
  private static final Location NAMED = new Location("machine", 0);
  private static final List<String> KEYS =
      List.of(
          "like",
          "word",
          "byte",
          "integers",
          "byte-order",
          "charset",
          "floats",
          "packed",
          "pli",
          "decimal");

  private Machines() {}

  /** The names of the built-in machines. */
  public static List<String> names() {
    return BUILT_IN.names().stream()
        .filter(name -> BUILT_IN.row(name, NAMED) instanceof Mapping)
        .toList();
  }

  /** A built-in machine, such as {@code multics}. */
  public static Machine named(String name) {
    return of(new Node.Scalar(name, NAMED));
  }

  /** The machine that some YAML names or defines; {@code source} is where that came from. */
  public static Machine parse(String yaml, String source) {
    return of(Yaml.parse(yaml, new Location(source, 0)));
  }

  /** The machine that a {@code machine} key names or defines. */
  public static Machine of(Node node) {
    Mapping keys = BUILT_IN.expanded(node, KEYS, "floats", "packed");
    int word = keys.require("word", "36").integer(1, 128);
    int byteBits = keys.get("byte").map(n -> n.integer(1, word)).orElse(Math.min(8, word));
    Endian order = keys.choice("byte-order", "byte order", Endian.BIG);
    Map<String, FloatFormat> floats = new LinkedHashMap<>();
    for (Mapping.Entry entry : keys.section("floats").entries()) {
      floats.put(
          Names.key(entry.key()), FloatFormats.of(entry.key(), entry.value(), order, byteBits));
    }
    Mapping usualPacked = BUILT_IN.row("ibm", NAMED).mapping().section("packed");
    return new Machine(
        node instanceof Mapping ? "custom" : Names.key(node.text()),
        word,
        byteBits,
        keys.choice("integers", "form", IntegerFormat.TWOS),
        order,
        CharacterSets.of(keys.get("charset").orElse(new Node.Scalar("ascii", node.location())))
            .on(word, byteBits),
        Collections.unmodifiableMap(floats),
        PackedRules.of(usualPacked.overlaid(keys.section("packed"))),
        keys.choice("pli", "PL/I compiler", PliRules.NONE),
        keys.flag("decimal", false),
        Set.of());
  }
}
