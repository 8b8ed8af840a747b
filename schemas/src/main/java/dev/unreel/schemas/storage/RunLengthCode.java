package dev.unreel.schemas.storage;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;

/**
 * Two characters, a flag and a count, that stand for a run of one character.
 *
 * @param flag the code that marks a run
 * @param repeats the code that the run is made of
 * @param countFirst whether the count comes before the flag
 * @param digit whether the count is a decimal digit, and not a binary number
 * @param add how much longer the run is than its count
 */
public record RunLengthCode(int flag, int repeats, boolean countFirst, boolean digit, int add) {
  private enum Notation {
    BINARY,
    DIGIT
  }

  static List<RunLengthCode> readAll(Node node, CharacterSet charset) {
    List<Node> items = node instanceof Mapping ? List.of(node) : node.items();
    return items.stream().map(item -> read(item.mapping(), charset)).toList();
  }

  private static RunLengthCode read(Mapping keys, CharacterSet charset) {
    keys.allow("flag", "repeats", "count", "count-first", "add");
    Node blank = new Node.Scalar(" ", keys.location());
    return new RunLengthCode(
        Sentinel.code(keys.require("flag", "0o00"), charset),
        Sentinel.code(keys.get("repeats").orElse(blank), charset),
        keys.get("count-first").map(Node::flag).orElse(false),
        keys.get("count")
            .map(n -> n.choice(Notation.class, "count") == Notation.DIGIT)
            .orElse(false),
        keys.get("add").map(n -> n.integer(-1000, 1000)).orElse(0));
  }
}
