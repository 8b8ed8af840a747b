package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the outermost items that make up the record. */
final class RecordPicker {
  private RecordPicker() {}

  /** The items that have these names. */
  static List<DeclaredItem> named(PliProgram program, List<Node> names) {
    for (Node name : names) {
      if (program.items().stream().noneMatch(item -> isNamed(item, name))) {
        List<DeclaredItem> known =
            program.items().stream().filter(DeclaredItem::isStructure).toList();
        throw DescriptorException.unknown(
            name.location(),
            "structure",
            name.text(),
            names(known.isEmpty() ? program.items() : known));
      }
    }
    return program.items().stream()
        .filter(item -> names.stream().anyMatch(name -> isNamed(item, name)))
        .toList();
  }

  /**
   * The items to use when the descriptor picks none: its structures, but for those that are only
   * patterns for parts of others. Variables that stand alone count only if there is no structure.
   */
  static List<DeclaredItem> usual(PliProgram program, Location source) {
    Set<String> patterns = patterns(program);
    List<DeclaredItem> structures =
        program.items().stream()
            .filter(item -> item.isStructure() && !patterns.contains(item.name().lowerCase()))
            .toList();
    if (structures.isEmpty()) {
      structures = program.items().stream().filter(DeclaredItem::isStructure).toList();
    }
    List<DeclaredItem> separate =
        structures.stream().filter(item -> !liesOverStructure(item, program)).toList();
    if (program.isWhole() && separate.size() > 1) {
      throw new DescriptorException(
          source,
          "this program declares several structures: " + String.join(", ", names(separate)),
          "choose with the record's 'pick', as in --set record.pick=" + names(separate).get(0));
    }
    if (!structures.isEmpty()) {
      return structures;
    }
    List<DeclaredItem> variables =
        program.items().stream()
            .filter(
                item ->
                    item.value().isEmpty() && !item.has("builtin", "entry", "condition", "file"))
            .toList();
    if (variables.isEmpty() || program.isWhole()) {
      throw new DescriptorException(
          source,
          "no structure is declared here",
          "check that this is the include file, or name variables with the record's 'pick'");
    }
    return variables;
  }

  /** The names, in lower case, that any member's LIKE attribute refers to. */
  private static Set<String> patterns(PliProgram program) {
    return program.items().stream()
        .flatMap(item -> item.flattened().skip(1))
        .flatMap(member -> member.find("like").stream())
        .map(like -> PliTokens.text(like.arguments()).toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private static boolean liesOverStructure(DeclaredItem item, PliProgram program) {
    return item.base().flatMap(program::find).filter(path -> path.get(0).isStructure()).isPresent();
  }

  private static boolean isNamed(DeclaredItem item, Node name) {
    return Names.match(item.name().text(), name.text());
  }

  private static List<String> names(List<DeclaredItem> items) {
    return items.stream().map(item -> item.name().text()).toList();
  }
}
