package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Finds the fields of a record by name. A path is a field's output name after its groups'. */
public final class FieldPaths {
  private final Map<List<String>, Declaration> fields = new LinkedHashMap<>();
  private final Map<String, List<List<String>>> byKey = new HashMap<>();
  private final String recordName;

  FieldPaths(Declaration record) {
    recordName = OutputNames.of(record.name());
    addMembers(record, List.of());
  }

  /** Whether the name ends the path, with its qualifiers in order among the groups. */
  public static boolean qualifies(List<String> name, List<String> path) {
    if (name.size() > 1 && name.get(0).isEmpty()) {
      // A name that starts at the record must give every level.
      return name.size() == path.size()
          && qualifies(name.subList(1, name.size()), path.subList(1, path.size()));
    }
    int next = name.size() - 1;
    for (int i = path.size() - 1; i >= 0 && next >= 0; i--) {
      if (OutputNames.key(name.get(next)).equals(OutputNames.key(path.get(i)))) {
        next--;
      } else if (i == path.size() - 1) {
        return false;
      }
    }
    return next < 0;
  }

  /** A key that a name shares with every path that it {@link #qualifies}, for looking them up. */
  public static String key(List<String> name) {
    return OutputNames.key(name.get(name.size() - 1));
  }

  /** The path of a group's member. */
  public static List<String> child(List<String> path, String name) {
    return Stream.concat(path.stream(), Stream.of(name)).toList();
  }

  /** A copy of a group at {@code path}, with each member that has a name changed. */
  public static Declaration changeMembers(
      Declaration group,
      List<String> path,
      BiFunction<Declaration, List<String>, Declaration> change) {
    List<String> names = OutputNames.of(group.members());
    List<Declaration> members = new ArrayList<>(group.members());
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        members.set(i, change.apply(members.get(i), child(path, names.get(i))));
      }
    }
    return group.withMembers(members);
  }

  Declaration at(List<String> path) {
    return Objects.requireNonNull(fields.get(path));
  }

  /** The path of the one field that a name means. A whole path wins over a part of a longer one. */
  List<String> find(String written, Location location) {
    List<List<String>> found = matches(written);
    if (found.isEmpty()) {
      boolean qualified = written.contains(".");
      List<String> known =
          fields.keySet().stream()
              .map(path -> qualified ? String.join(".", path) : path.get(path.size() - 1))
              .distinct()
              .toList();
      throw DescriptorException.unknown(location, "field", written, known);
    }
    List<String> spelt = found.stream().map(path -> String.join(".", path)).toList();
    for (int i = 0; i < found.size(); i++) {
      if (found.size() == 1 || Names.match(spelt.get(i), written)) {
        return found.get(i);
      }
    }
    throw new DescriptorException(
        location,
        found.size() + " fields are named '" + written + "'",
        "say which: " + String.join(", ", spelt));
  }

  private List<List<String>> matches(String written) {
    List<String> name = List.of(written.strip().split("\\.", -1));
    boolean fromRecord = name.size() > 1 && Names.match(OutputNames.of(name.get(0)), recordName);
    List<String> inside = name.subList(1, name.size());
    return byKey.getOrDefault(key(name), List.of()).stream()
        .filter(path -> qualifies(name, path) || (fromRecord && qualifies(inside, path)))
        .toList();
  }

  private void addMembers(Declaration group, List<String> path) {
    List<String> names = OutputNames.of(group.members());
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        List<String> inner = child(path, names.get(i));
        fields.put(inner, group.members().get(i));
        byKey.computeIfAbsent(key(inner), key -> new ArrayList<>()).add(inner);
        addMembers(group.members().get(i), inner);
      }
    }
  }
}
