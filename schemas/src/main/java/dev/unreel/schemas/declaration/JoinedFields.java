package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.TextType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value from other fields.
 *
 * @param parts each names one field
 * @param separator what stands between the parts' texts; null if it is their bits that are joined
 */
public record JoinedFields(List<Formula> parts, @Nullable String separator) {
  /** The type of texts that are joined. */
  public static final TextType TEXT =
      new TextType(0, CharacterSets.named("utf-8", new Location("join", 0)));

  static JoinedFields read(Mapping keys) {
    Node list = keys.require("join", "[high, low]");
    List<Formula> parts =
        list.items().stream()
            .map(
                n ->
                    new Formula(
                        new Expression.Name(List.of(n.text().split("\\.", -1))),
                        n.text(),
                        n.location()))
            .toList();
    if (parts.isEmpty()) {
      throw list.error("there is nothing to join", "list the fields, as in 'join: [high, low]'");
    }
    if (keys.has("type") && keys.has("separator")) {
      throw list.error(
          "with a 'type' the fields' bits are joined, so there can be no 'separator'",
          "remove one of the two");
    }
    return new JoinedFields(
        parts, keys.has("type") ? null : keys.get("separator").map(Node::text).orElse(""));
  }
}
