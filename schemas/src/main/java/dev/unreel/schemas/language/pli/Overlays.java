package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a {@code defined} or {@code based(addr())} item where the field that it lies over is. */
final class Overlays {
  private Overlays() {}

  /** The field at {@code path}, which names it from the record down; an empty string has none. */
  static Optional<Field> target(Layout layout, List<String> path) {
    Optional<Field> target = Optional.of(layout.record());
    for (String name : path) {
      String output = OutputNames.of(name);
      target =
          target.flatMap(
              group -> group.members().stream().filter(m -> m.name().equals(output)).findFirst());
    }
    return target;
  }

  /** A group with one more redefinition of the field at {@code path}. */
  static Declaration beside(Declaration group, List<String> path, Declaration overlay) {
    List<Declaration> members = new ArrayList<>(group.members());
    int index = members.stream().map(Declaration::name).toList().indexOf(path.get(0));
    if (path.size() > 1) {
      members.set(index, beside(members.get(index), path.subList(1, path.size()), overlay));
      return group.withMembers(members);
    }
    do {
      index++;
    } while (index < members.size() && members.get(index).options().redefines() != null);
    members.add(index, overlay.redefining(path.get(0)));
    return group.withMembers(members);
  }

  /** The record with a last member that has its own position, so that it moves no other. */
  static Declaration at(Declaration record, long position, Declaration overlay) {
    Formula at = Formula.of(position, overlay.location());
    List<Declaration> members = new ArrayList<>(record.members());
    members.add(
        overlay.edited(draft -> draft.at = at).edited(draft -> draft.onError = OnError.NULL));
    return record.withMembers(members);
  }
}
