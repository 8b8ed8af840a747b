package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.Limit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Copies in the members that {@code like} stands for, and the attributes that an alias does. */
final class LikeExpander {

  private final PliProgram program;

  /** The names of the items whose patterns are being copied. */
  private final Set<PliToken> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private int copied;

  private LikeExpander(PliProgram program) {
    this.program = program;
  }

  /** Only members are copied, so the pattern's own dimensions and alignment stay behind. */
  static List<DeclaredItem> expanded(List<DeclaredItem> items, PliProgram program) {
    LikeExpander likes = new LikeExpander(program);
    return items.stream().map(item -> likes.copy(item, 0)).toList();
  }

  private DeclaredItem copy(DeclaredItem item, int depth) {
    Limit.FIELD_DEPTH.check(depth, item.name().location());
    Limit.FIELDS.check(copied++, item.name().location());
    List<DeclaredAttribute> attributes = new ArrayList<>();
    for (DeclaredAttribute attribute : item.attributes()) {
      Optional<List<DeclaredAttribute>> alias =
          attribute.is("type") ? program.alias(attribute) : Optional.empty();
      attributes.addAll(alias.orElse(List.of(attribute)));
    }
    Optional<DeclaredAttribute> like = item.find("like");
    if (like.isEmpty()) {
      return new DeclaredItem(
          item.name(), attributes, item.members().stream().map(m -> copy(m, depth + 1)).toList());
    }
    Optional<DeclaredItem> pattern = program.find(like.get().arguments()).map(PliProgram::last);
    if (pattern.filter(DeclaredItem::isStructure).isEmpty() || !item.members().isEmpty()) {
      throw item.error(
          like.get(),
          "is like "
              + PliTokens.text(like.get().arguments())
              + (item.members().isEmpty()
                  ? ", which is not a structure declared here"
                  : ", but has members of its own"),
          "declare or %include the structure, and give 'like' no members");
    }
    if (!open.add(item.name())) {
      throw item.error(
          like.get(),
          "is like a structure that holds it",
          "write out the members in place of 'like'");
    }
    DeclaredItem copy = copy(pattern.get(), depth + 1);
    open.remove(item.name());
    attributes.remove(like.get());
    copy.find("union").ifPresent(attributes::add);
    return new DeclaredItem(item.name(), attributes, copy.members());
  }
}
