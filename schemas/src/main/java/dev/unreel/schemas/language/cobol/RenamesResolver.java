package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.FieldPaths;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Finds what the level 66 entries of a record rename. */
final class RenamesResolver {
  /** An item in its place; {@code fixed} unless it is in a table or follows one that varies. */
  private record Item(
      List<String> path, Declaration declaration, long start, long end, boolean fixed) {}

  private final List<Item> items = new ArrayList<>();
  private final Machine machine;

  RenamesResolver(Machine machine) {
    this.machine = machine;
  }

  void add(List<String> path, Declaration declaration, long start, long end, boolean fixed) {
    if (!path.isEmpty()) {
      items.add(new Item(path, declaration, start, end, fixed));
    }
  }

  /** A second name for one item, or text that covers a run of items. */
  Declaration declare(DataEntry alias) {
    Item first = find(alias.renames.get(0), alias);
    return content(alias, first)
        .edited(
            draft -> {
              draft.at = Formula.of(first.start(), alias.location);
              draft.level = alias.level;
            });
  }

  private Declaration content(DataEntry alias, Item first) {
    if (alias.renames.size() == 1) {
      Declaration item = first.declaration();
      Type type = item.type();
      Declaration copy =
          type == null
              ? Declaration.group(alias.name, alias.location, item.members())
              : Declaration.elementary(alias.name, alias.location, type, item.spelling());
      // A fault in the renamed item is that item's to report, not its second name's.
      return type instanceof TextType ? copy : copy.edited(draft -> draft.onError = OnError.NULL);
    }
    Item last = find(alias.renames.get(1), alias);
    if (last.start() < first.start() || last.end() < first.end()) {
      throw alias.error("renames a run that ends before it starts", "name the first item first");
    }
    int length = Math.toIntExact(machine.charset().codesIn(last.end() - first.start()));
    Type text = new TextType(length, machine.charset());
    return Declaration.elementary(alias.name, alias.location, text, "pic(X(" + length + "))");
  }

  private Item find(List<String> name, DataEntry alias) {
    String written = name.get(name.size() - 1);
    List<Item> found = items.stream().filter(item -> qualifies(name, item.path())).toList();
    if (found.isEmpty()) {
      throw alias.error(
          "renames " + written + ", which is not in its record",
          Names.suggestion(written, items.stream().map(i -> i.declaration().name()).toList()));
    }
    Item item = found.get(found.size() - 1);
    if (!item.fixed()) {
      throw alias.error(
          "renames " + written + ", which repeats or has no fixed place",
          "rename items outside tables, and before any DEPENDING ON");
    }
    if (found.stream().filter(other -> other.path().get(0).equals(item.path().get(0))).count()
        > 1) {
      throw alias.error(
          "renames " + written + ", which is a name of several items", "add OF and its group");
    }
    return item;
  }

  private static boolean qualifies(List<String> name, List<String> path) {
    // Output would spell names that differ only outside ASCII alike, but COBOL tells them apart.
    return Names.match(name.get(name.size() - 1), path.get(path.size() - 1))
        && FieldPaths.qualifies(name, path);
  }
}
