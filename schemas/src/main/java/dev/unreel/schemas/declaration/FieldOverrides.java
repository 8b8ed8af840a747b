package dev.unreel.schemas.declaration;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.type.TextType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies {@code with}: options, by field name, for fields that are declared elsewhere. */
public final class FieldOverrides {
  private final Map<List<String>, Mapping> changes = new HashMap<>();

  /** By the path of its group, each joined field that is to be added. */
  private final Map<List<String>, List<Mapping.Entry>> additions = new HashMap<>();

  private final Function<Machine, Declaration> declare;
  private final FieldListParser list;
  private final FieldPaths original;

  private FieldOverrides(
      Function<Machine, Declaration> declare, FieldListParser list, FieldPaths original) {
    this.original = original;
    this.declare = declare;
    this.list = list;
  }

  /**
   * The record with its fields changed.
   *
   * @param declare reads the record for a machine; a field that takes another character set is read
   *     again, since only its own language knows what the set does to each type
   */
  public static Declaration apply(
      Mapping with, Function<Machine, Declaration> declare, FieldListParser list, Machine machine) {
    Declaration record = declare.apply(machine);
    if (with.entries().isEmpty()) {
      return record;
    }
    FieldPaths paths = new FieldPaths(record);
    FieldOverrides overrides = new FieldOverrides(declare, list, paths);
    for (Mapping.Entry entry : with.entries()) {
      Mapping keys = FieldListParser.keysOf(entry.value());
      if (keys.has("join")) {
        overrides.add(entry, JoinedFields.read(keys));
      } else if (overrides.changes.put(paths.find(entry.key(), entry.location()), keys) != null) {
        throw new DescriptorException(
            entry.location(),
            "'" + entry.key() + "' names a field that 'with' has named before",
            "put all its options under one name");
      }
    }
    return overrides.members(record, List.of(), machine);
  }

  private Declaration members(Declaration group, List<String> path, Machine machine) {
    Declaration changed =
        FieldPaths.changeMembers(group, path, (member, inner) -> field(member, inner, machine));
    Stream<Declaration> added =
        additions.getOrDefault(path, List.of()).stream().map(entry -> list.field(entry, machine));
    return changed.withMembers(Stream.concat(changed.members().stream(), added).toList());
  }

  /** Adds a joined field at the end of the innermost group that holds all its parts. */
  private void add(Mapping.Entry entry, JoinedFields join) {
    List<List<String>> parts =
        join.parts().stream().map(part -> original.find(part.text(), part.location())).toList();
    List<String> group = parts.get(0);
    for (List<String> part : parts) {
      while (!isInside(part, group)) {
        group = group.subList(0, group.size() - 1);
      }
    }
    additions.computeIfAbsent(group, key -> new ArrayList<>()).add(entry);
  }

  private static boolean isInside(List<String> path, List<String> group) {
    return path.size() > group.size() && path.subList(0, group.size()).equals(group);
  }

  private Declaration field(Declaration declared, List<String> path, Machine outer) {
    Mapping keys = changes.getOrDefault(path, new Mapping(List.of(), declared.location()));
    CharacterSet own = declared.options().charset();
    Machine machine = FieldListParser.machineOf(keys, own == null ? outer : outer.withCharset(own));
    Declaration field = declared;
    if (keys.has("charset")) {
      field =
          own == null && !isInListedCharset(path)
              ? new FieldPaths(declare.apply(machine)).at(path)
              : respelt(declared, machine);
    }
    if (keys.has("type") || keys.has("fields")) {
      refuseChangesInside(path);
      if (field.options().form() != null
          || field.options().gather() != null
          || field.options().join() != null) {
        throw keys.error(
            field.name() + " is listed with options that depend on its type",
            "change the type where the field is listed");
      }
      Declaration content =
          CountedText.reserved(
              list.content(field.name(), keys.location(), keys, machine), field, keys);
      field =
          content
              .withAlignment(Math.max(content.alignment(), field.alignment()))
              .withConditions(field.conditions())
              .withOptions(
                  field.options().edited(draft -> draft.length = content.options().length()));
    } else if (keys.has("max") && field.options().reservesText()) {
      throw keys.require("max", "")
          .error(
              "'max' cannot change the room of " + field.name() + " by itself",
              "give it with the field's 'type' and 'reserve: true'");
    }
    return list.withOptions(members(field, path, machine), keys, machine);
  }

  /** Whether a group around the field names a character set in the descriptor's {@code fields}. */
  private boolean isInListedCharset(List<String> path) {
    return IntStream.range(1, path.size())
        .anyMatch(end -> original.at(path.subList(0, end)).options().charset() != null);
  }

  /** A listed field, with its types read again in another character set. */
  private static Declaration respelt(Declaration field, Machine machine) {
    if (field.type() != null && !field.type().equals(JoinedFields.TEXT)) {
      // The room that text reserves is in its type, but not in its spelling.
      return field.options().reservesText() && field.type() instanceof TextType room
          ? CountedText.withRoom(field, room.length(), machine.charset())
          : FieldTypeParser.elementary(field.name(), field.location(), field.spelling(), machine)
              .withOptions(field.options());
    }
    return field.withMembers(
        field.members().stream()
            .map(member -> member.options().charset() == null ? respelt(member, machine) : member)
            .toList());
  }

  private void refuseChangesInside(List<String> group) {
    changes.forEach(
        (path, keys) -> {
          if (isInside(path, group)) {
            throw keys.error(
                String.join(".", path) + " is gone, since 'with' replaces its group",
                "remove one of the two entries");
          }
        });
  }
}
