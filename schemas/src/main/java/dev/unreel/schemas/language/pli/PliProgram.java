package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The declarations of an include file or a whole program. Its other statements are passed over,
 * except DEFAULT, which can change how data is stored.
 */
final class PliProgram {
  private final List<DeclaredItem> items = new ArrayList<>();
  private final Map<String, List<DeclaredAttribute>> aliases = new HashMap<>();
  private final CompilerOptions options;
  private final UnaryOperator<String> key;

  /** Whether this is a program, whose structures need not have anything to do with each other. */
  private boolean whole;

  /** {@code key} gives the spelling that all forms of one name share. */
  PliProgram(List<PliToken> tokens, CompilerOptions options, UnaryOperator<String> key) {
    this.options = options;
    this.key = key;
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).is(";")) {
        if (i > start) {
          add(tokens.subList(start, i), start == 0);
        }
        start = i + 1;
      }
    }
  }

  /** The outermost items, in the order declared. */
  List<DeclaredItem> items() {
    return items;
  }

  /** The attributes that a {@code type} attribute stands for, if it names an alias. */
  Optional<List<DeclaredAttribute>> alias(DeclaredAttribute type) {
    return Optional.ofNullable(aliases.get(key.apply(PliTokens.text(type.arguments()))));
  }

  /** The items that have these names. */
  List<DeclaredItem> pick(List<Node> names) {
    for (Node name : names) {
      if (items.stream().noneMatch(item -> isPicked(item, name))) {
        List<DeclaredItem> known = structures();
        throw DescriptorException.unknown(
            name.location(), "structure", name.text(), names(known.isEmpty() ? items : known));
      }
    }
    return items.stream()
        .filter(item -> names.stream().anyMatch(name -> isPicked(item, name)))
        .toList();
  }

  /**
   * The items to use when the descriptor picks none: its structures, but for those that are only
   * patterns for parts of others. Variables that stand alone count only if there is no structure.
   */
  List<DeclaredItem> pickUsual(Location source) {
    Set<String> patterns = patterns();
    List<DeclaredItem> structures =
        items.stream()
            .filter(item -> item.isStructure() && !patterns.contains(item.name().lowerCase()))
            .toList();
    if (structures.isEmpty()) {
      structures = structures();
    }
    List<DeclaredItem> separate =
        structures.stream().filter(item -> !liesOverStructure(item)).toList();
    if (whole && separate.size() > 1) {
      throw new DescriptorException(
          source,
          "this program declares several structures: " + String.join(", ", names(separate)),
          "choose with the record's 'pick', as in --set record.pick=" + names(separate).get(0));
    }
    if (!structures.isEmpty()) {
      return structures;
    }
    List<DeclaredItem> variables =
        items.stream()
            .filter(
                item ->
                    item.value().isEmpty() && !item.has("builtin", "entry", "condition", "file"))
            .toList();
    if (variables.isEmpty() || whole) {
      throw new DescriptorException(
          source,
          "no structure is declared here",
          "check that this is the include file, or name variables with the record's 'pick'");
    }
    return variables;
  }

  private List<DeclaredItem> structures() {
    return items.stream().filter(DeclaredItem::isStructure).toList();
  }

  /** The names, in lower case, that any member's LIKE attribute refers to. */
  private Set<String> patterns() {
    return items.stream()
        .flatMap(item -> item.flattened().skip(1))
        .flatMap(member -> member.find("like").stream())
        .map(like -> PliTokens.text(like.arguments()).toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private boolean liesOverStructure(DeclaredItem item) {
    return item.base().flatMap(this::find).filter(path -> path.get(0).isStructure()).isPresent();
  }

  private static boolean isPicked(DeclaredItem item, Node name) {
    return Names.match(item.name().text(), name.text());
  }

  private static List<String> names(List<DeclaredItem> some) {
    return some.stream().map(item -> item.name().text()).toList();
  }

  /** The items from the outermost one down to the one that a reference names, if it is declared. */
  Optional<List<DeclaredItem>> find(List<PliToken> reference) {
    return find(reference, items);
  }

  /** As {@link #find(List)}, among these items. A full name wins over one that skips levels. */
  Optional<List<DeclaredItem>> find(List<PliToken> reference, List<DeclaredItem> outermost) {
    List<String> names =
        PliTokens.split(reference, ".").stream().map(PliTokens::text).map(key).toList();
    List<List<DeclaredItem>> found = new ArrayList<>();
    outermost.forEach(item -> collect(item, new ArrayList<>(), names, found));
    if (found.stream().anyMatch(path -> path.size() == names.size())) {
      found.removeIf(path -> path.size() > names.size());
    }
    if (found.size() > 1) {
      throw reference
          .get(0)
          .error(
              PliTokens.text(reference) + " is declared more than once",
              "qualify it, or rename the one at " + last(found.get(1)).name().location());
    }
    return found.stream().findFirst();
  }

  static DeclaredItem last(List<DeclaredItem> path) {
    return path.get(path.size() - 1);
  }

  private void collect(
      DeclaredItem item,
      List<DeclaredItem> path,
      List<String> names,
      List<List<DeclaredItem>> found) {
    path.add(item);
    int matched = 0;
    for (DeclaredItem outer : path.subList(0, path.size() - 1)) {
      matched += matched < names.size() - 1 && isNamed(outer, names.get(matched)) ? 1 : 0;
    }
    if (matched == names.size() - 1 && isNamed(item, names.get(matched))) {
      found.add(List.copyOf(path));
    }
    item.members().forEach(member -> collect(member, path, names, found));
    path.remove(path.size() - 1);
  }

  private boolean isNamed(DeclaredItem item, String name) {
    return key.apply(item.name().text()).equals(name);
  }

  private void add(List<PliToken> labelled, boolean first) {
    int labels = 0;
    while (labels + 2 < labelled.size() && labelled.get(labels + 1).is(":")) {
      labels += 2;
    }
    List<PliToken> statement = labelled.subList(labels, labelled.size());
    PliToken verb = statement.get(0);
    List<PliToken> rest = statement.subList(1, statement.size());
    boolean assignment = PliTokens.split(statement, "=").size() > 1;
    if (verb.is("dcl", "declare") && !(assignment && rest.get(0).is("=", "."))) {
      items.addAll(DeclareStatement.parse(rest, verb.location(), false));
    } else if (verb.kind() == PliToken.Kind.NUMBER) {
      items.addAll(DeclareStatement.parse(statement, verb.location(), first));
    } else if (verb.is("default", "dft") && !assignment) {
      options.takeDefaults(verb, rest);
    } else if (verb.is("define") && rest.size() > 2 && rest.get(0).is("alias")) {
      PliTokens definition = new PliTokens(rest.subList(2, rest.size()), verb.location());
      aliases.put(key.apply(rest.get(1).text()), DeclareStatement.attributes(definition));
    } else if (!verb.is("define", "exec")) {
      whole |= statement.stream().anyMatch(token -> token.is("proc", "procedure", "package"));
      requireNoDeclaration(statement);
    }
  }

  /** A typing error before DECLARE, or in it, must not make a structure vanish. */
  private static void requireNoDeclaration(List<PliToken> statement) {
    boolean declares =
        IntStream.range(1, statement.size())
            .anyMatch(
                i ->
                    statement.get(i - 1).is("dcl", "declare")
                        && statement.get(i).kind() == PliToken.Kind.NUMBER);
    boolean hasMembers =
        PliTokens.split(statement, ",").stream().skip(1).anyMatch(PliProgram::isMember);
    if (declares || hasMembers) {
      throw new PliTokens(statement, statement.get(0).location()).unexpected("'declare'");
    }
  }

  /** Whether a list item is a level and a name, and not a part of a DO statement. */
  private static boolean isMember(List<PliToken> item) {
    return item.size() > 1
        && item.get(0).kind() == PliToken.Kind.NUMBER
        && item.get(1).isWord()
        && !item.get(1).is("to", "by", "while", "until", "repeat", "upthru", "downthru");
  }
}
