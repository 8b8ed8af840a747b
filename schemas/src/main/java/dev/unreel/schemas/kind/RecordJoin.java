package dev.unreel.schemas.kind;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.FieldListParser;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How several stored records make one.
 *
 * @param count how many, or 0 if a condition says
 * @param part the fields of each that the condition uses
 * @param until holds for the last of them
 */
public record RecordJoin(
    int count, @Nullable Layout part, @Nullable Formula until, Location location) {
  private static final int MOST_PARTS = 1_000_000;

  static RecordJoin read(Node node, Machine machine) {
    if (!(node instanceof Mapping keys)) {
      return new RecordJoin(node.integer(2, MOST_PARTS), null, null, node.location());
    }
    keys.allow("fields", "until");
    List<Declaration> fields =
        FieldListParser.read(keys.require("fields", "[skip(79 chars), more: char(1)]"), machine);
    Layout part = Layout.resolve(Declaration.group("part", keys.location(), fields), machine);
    Node until = keys.require("until", "more = \" \"");
    Formula test = Formula.parse(until);
    return new RecordJoin(
        0, part, part.bind(test, part.record(), Expression.Kind.TRUTH), keys.location());
  }
}
