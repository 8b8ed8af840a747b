package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.SkipType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Makes each kind of record a group of one layout. A record has only its own kind's group. */
public final class KindGroups {
  private KindGroups() {}

  /**
   * The record with a group added for each kind that has its own fields. They lie over one another,
   * after the record's own fields, or over the first kind that names one of those.
   *
   * @param declare reads the fields of one kind
   */
  public static Declaration addOwn(
      Declaration record,
      List<KindEntry> kinds,
      Machine machine,
      BiFunction<Mapping, Machine, Declaration> declare) {
    List<KindEntry> own = kinds.stream().filter(KindEntry::hasOwnFields).toList();
    if (own.isEmpty()) {
      return record;
    }
    List<Declaration> members = new ArrayList<>(record.members());
    String subject =
        kinds.stream()
            .filter(kind -> !kind.hasOwnFields())
            .findFirst()
            .map(kind -> outermost(kind, record))
            .orElse(null);
    if (kinds.size() == 1 && own.get(0).keys().has("when")) {
      // Only a field that shares its bits may be chosen by its own members.
      members.add(Declaration.elementary("", record.location(), new SkipType(0), "skip(0 bits)"));
      subject = "";
    }
    long fields = 0;
    for (KindEntry kind : own) {
      Declaration group =
          declare.apply(kind.keys(), FieldListParser.machineOf(kind.keys(), machine));
      fields += DeclarationLimits.of(group);
      Limit.FIELDS.check(fields, kind.location());
      members.add(group.withName(kind.name()).redefining(subject));
      subject = subject == null ? kind.name() : subject;
    }
    return record.withMembers(members);
  }

  /** The record with each kind's group present only in records of that kind. */
  public static Declaration choose(Declaration record, Mapping section) {
    if (!section.has("kinds")) {
      return record;
    }
    List<KindEntry> kinds =
        KindEntry.isAuto(section)
            ? found(record, section.require("kinds", "auto"))
            : KindEntry.list(section);
    FieldPaths paths = new FieldPaths(record);
    List<List<String>> chosen = new ArrayList<>();
    for (KindEntry kind : kinds) {
      List<String> path = paths.find(kind.name(), kind.location());
      String name = path.get(path.size() - 1);
      if (chosen.stream().anyMatch(other -> Names.match(other.get(other.size() - 1), name))) {
        throw kind.error("two kinds are named " + name, "give each kind its own group");
      }
      chosen.add(path);
    }
    for (int i = 0; i < kinds.size(); i++) {
      refuseBadPlace(kinds.get(i), chosen.get(i), chosen, paths);
    }
    return change(record, List.of(), chosen, kinds);
  }

  private static Declaration change(
      Declaration field, List<String> path, List<List<String>> chosen, List<KindEntry> kinds) {
    int index = chosen.indexOf(path);
    if (index < 0) {
      return FieldPaths.changeMembers(
          field, path, (member, inner) -> change(member, inner, chosen, kinds));
    }
    KindEntry kind = kinds.get(index);
    Formula test = kind.keys().get("when").map(Formula::parse).orElse(field.options().when());
    return field.edited(
        draft -> {
          draft.when = KindCondition.formula(index, test, kind.location());
          draft.omit = kind.keys().flag("omit", draft.omit);
        });
  }

  private static void refuseBadPlace(
      KindEntry kind, List<String> path, List<List<String>> chosen, FieldPaths paths) {
    for (int end = 1; end <= path.size(); end++) {
      List<String> outer = path.subList(0, end);
      DeclaredOptions options = paths.at(outer).options();
      boolean optional = end < path.size() && (options.when() != null || chosen.contains(outer));
      if (optional || options.occurs() != null) {
        throw kind.error(
            kind.name()
                + " cannot be a kind, since "
                + String.join(".", outer)
                + (optional ? " is not in every record" : " repeats"),
            "name a group that a record has once or not at all");
      }
    }
  }

  private static String outermost(KindEntry kind, Declaration record) {
    List<String> path = new FieldPaths(record).find(kind.name(), kind.location());
    if (path.size() > 1) {
      throw kind.error(
          kind.name() + " is inside another group, so kinds with their own fields cannot share it",
          "declare every kind in the record, or give every kind its own fields");
    }
    return record.members().get(OutputNames.of(record.members()).indexOf(path.get(0))).name();
  }

  private static List<KindEntry> found(Declaration record, Node auto) {
    List<String> names = alternatives(record, "");
    if (names.isEmpty()) {
      throw auto.error(
          "the record has no kinds: none of its redefinitions has a 'when'",
          "list them under 'record', as in 'kinds: [ORDER: {when: TYPE = \"O\"}, ...]'");
    }
    Mapping none = new Mapping(List.of(), auto.location());
    return names.stream().map(name -> new KindEntry(name, auto.location(), none)).toList();
  }

  /** The paths of the first fields that share their bits and each have a {@code when}. */
  private static List<String> alternatives(Declaration group, String prefix) {
    List<Declaration> members = group.members();
    List<String> names = OutputNames.of(members);
    List<String> found = new ArrayList<>();
    for (int i = 0, end = 1; i < members.size() && found.isEmpty(); i = end++) {
      while (end < members.size() && members.get(end).options().redefines() != null) {
        end++;
      }
      DeclaredOptions options = members.get(i).options();
      if (end > i + 1) {
        IntStream.range(i, end)
            .filter(m -> members.get(m).options().when() != null && !names.get(m).isEmpty())
            .forEach(m -> found.add(prefix + names.get(m)));
      } else if (options.occurs() == null && options.when() == null) {
        found.addAll(alternatives(members.get(i), prefix + names.get(i) + "."));
      }
    }
    return found;
  }
}
