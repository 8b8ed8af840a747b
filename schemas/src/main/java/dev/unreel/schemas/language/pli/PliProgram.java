package dev.unreel.schemas.language.pli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

  /** Whether this is a program, whose structures need not have anything to do with each other. */
  boolean isWhole() {
    return whole;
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
      DefaultStatement.apply(verb, rest, options);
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
