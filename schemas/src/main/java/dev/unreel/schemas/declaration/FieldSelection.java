package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.yaml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Applies {@code select}, by omitting every field that is neither named, nor inside a named field,
 * nor a group around one.
 */
public final class FieldSelection {
  private final Set<List<String>> chosen = new HashSet<>();
  private final Set<List<String>> around = new HashSet<>();

  private FieldSelection() {}

  public static Declaration apply(Declaration record, Node names) {
    FieldSelection selection = new FieldSelection();
    FieldPaths paths = new FieldPaths(record);
    if (names.items().isEmpty()) {
      throw names.error("'select' names no field", "list the fields to keep, or remove it");
    }
    for (Node name : names.items()) {
      List<String> path = paths.find(name.text(), name.location());
      selection.chosen.add(path);
      for (int end = 1; end < path.size(); end++) {
        selection.around.add(path.subList(0, end));
        if (paths.at(path.subList(0, end)).options().form() != null) {
          throw name.error(
              name.text() + " is part of " + path.get(end - 1) + ", which 'as' makes one value",
              "select " + path.get(end - 1));
        }
      }
    }
    return FieldPaths.changeMembers(record, List.of(), selection::field);
  }

  private Declaration field(Declaration field, List<String> path) {
    boolean inner = around.contains(path) && !chosen.contains(path);
    boolean kept = inner || chosen.contains(path);
    return (inner ? FieldPaths.changeMembers(field, path, this::field) : field)
        .edited(draft -> draft.omit = !kept);
  }
}
