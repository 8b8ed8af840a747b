package dev.unreel.schemas.machine;

import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;

/**
 * How a machine packs decimal digits, two to a byte.
 *
 * @param plus the codes that mean plus, the one that is written first
 * @param minus the codes that mean minus, likewise
 * @param unsigned the code that is written in an unsigned field
 * @param spare where the odd half byte of a field lies
 */
public record PackedRules(List<Integer> plus, List<Integer> minus, int unsigned, Spare spare) {
  /** A spare half byte comes first and must be zero, or comes last and is not looked at. */
  public enum Spare {
    FIRST,
    LAST
  }

  /** The same signs, with the spare half byte before the digits. */
  public PackedRules spareFirst() {
    return new PackedRules(plus, minus, unsigned, Spare.FIRST);
  }

  static PackedRules of(Mapping rules) {
    rules.allow("plus", "minus", "unsigned", "spare");
    return new PackedRules(
        codes(rules.require("plus", "[C, F]")),
        codes(rules.require("minus", "[D]")),
        codes(rules.require("unsigned", "F")).get(0),
        rules.require("spare", "first").choice(Spare.class, "place"));
  }

  private static List<Integer> codes(Node node) {
    List<String> digits = node.items().stream().map(Node::text).toList();
    if (digits.isEmpty() || !digits.stream().allMatch(digit -> digit.matches("[A-Fa-f]"))) {
      throw node.error("this is not a list of sign codes", "give hexadecimal digits from A to F");
    }
    return digits.stream().map(digit -> Integer.parseInt(digit, 16)).toList();
  }
}
