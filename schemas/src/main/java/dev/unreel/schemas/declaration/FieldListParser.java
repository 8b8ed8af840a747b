package dev.unreel.schemas.declaration;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the {@code fields} of a descriptor. */
public final class FieldListParser {
  /** The keys of the {@code record} section that bear on every field. */
  public static final List<String> RECORD_KEYS =
      List.of(
          "groups",
          "trim",
          "reserve",
          "century-window",
          "rounding",
          "cut",
          "substitute",
          "null-as",
          "exact-floats");

  private final Mapping groups;
  private final int window;

  /** The named groups that are being expanded. */
  private final Set<String> open = new HashSet<>();

  private int count;
  private int depth;

  /** A reader for the fields of this {@code record} section. */
  public FieldListParser(Mapping record) {
    groups = record.section("groups");
    window = OutputFormParser.window(record, OutputFormParser.USUAL_WINDOW);
  }

  /** Reads a list that stands by itself. */
  public static List<Declaration> read(Node list, Machine machine) {
    return new FieldListParser(new Mapping(List.of(), list.location())).members(list, machine);
  }

  public List<Declaration> members(Node list, Machine machine) {
    Limit.FIELD_DEPTH.check(++depth, list.location());
    List<Declaration> fields = list.items().stream().map(item -> item(item, machine)).toList();
    depth--;
    if (fields.isEmpty()) {
      throw list.error("there are no fields", "list them, as in '- name: char(10)'");
    }
    return fields;
  }

  /** What follows a field's name, as options: a lone value is its type, and a list its fields. */
  static Mapping keysOf(Node value) {
    if (value instanceof Mapping keys) {
      return keys.allow(
          Stream.concat(FieldOptionsParser.KEYS.stream(), OutputFormParser.ownKeys(keys).stream())
              .toList());
    }
    return new Mapping(List.of(), value.location())
        .with(value instanceof Node.Sequence ? "fields" : "type", value);
  }

  static Machine machineOf(Mapping keys, Machine outer) {
    return keys.get("charset").map(CharacterSets::of).map(outer::withCharset).orElse(outer);
  }

  /** A field with its type or members, and none of its options. */
  Declaration content(String name, Location location, Mapping keys, Machine machine) {
    if (keys.has("join") && !keys.has("type") && !keys.has("fields")) {
      return Declaration.elementary(name, location, JoinedFields.TEXT, "joined text");
    }
    if (keys.has("type") == keys.has("fields")) {
      throw new DescriptorException(
          location,
          name + " needs either 'type' or 'fields'",
          "give an elementary field a type, and a group its fields");
    }
    if (keys.has("fields")) {
      return Declaration.group(name, location, members(keys.require("fields", "[]"), machine));
    }
    Node type = keys.require("type", "char(1)");
    Optional<Node> group = groups.get(type.text());
    if (group.isEmpty()) {
      return FieldTypeParser.elementary(name, type.location(), type.text(), machine);
    }
    if (!open.add(Names.key(type.text()))) {
      throw type.error("the group " + type.text() + " contains itself", "use 'occurs' to repeat");
    }
    List<Declaration> members = members(group.get(), machine);
    open.remove(Names.key(type.text()));
    return Declaration.group(name, location, members);
  }

  Declaration withOptions(Declaration field, Mapping keys, Machine machine) {
    return field.withOptions(FieldOptionsParser.read(keys, field, machine, window));
  }

  Declaration field(Mapping.Entry entry, Machine outer) {
    Mapping keys = keysOf(entry.value());
    Machine machine = machineOf(keys, outer);
    Declaration content = content(entry.key(), entry.location(), keys, machine);
    return withOptions(CountedText.reserved(content, content, keys), keys, machine);
  }

  private Declaration item(Node item, Machine outer) {
    Limit.FIELDS.check(++count, item.location());
    if (item instanceof Node.Scalar bare) {
      if (!Names.key(bare.value()).startsWith("skip")) {
        throw item.error(
            "'" + bare.value() + "' is not a field",
            "write '- name: type', with a blank after the colon, or '- skip(4 bytes)'");
      }
      return FieldTypeParser.elementary("", item.location(), bare.value(), outer);
    }
    List<Mapping.Entry> entries = item.mapping().entries();
    if (entries.size() != 1) {
      throw item.error(
          "a field is one name and what it holds",
          "start each field with '- ', and indent its options further than its name");
    }
    Declaration field = field(entries.get(0), outer);
    return Names.match(field.name(), "filler") ? field.withName("") : field;
  }
}
