package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.SkipType;
import java.util.ArrayList;
import java.util.List;

/**
 * An item with its type and extents settled, ready to be mapped.
 *
 * @param element one occurrence: a field, or a group that has no members yet
 * @param bits the size of an elementary element
 * @param counts of each dimension, the outermost first
 * @param aligned whether a structure declares or inherits that attribute
 */
record ResolvedItem(
    Declaration element,
    Extent bits,
    List<Extent> counts,
    List<ResolvedItem> members,
    boolean union,
    boolean aligned)
    implements Located {

  @Override
  public Location location() {
    return element.location();
  }

  /** Repeats a mapped element. Each dimension but the last is a group of the same name. */
  Declaration repeated(Declaration mapped) {
    Declaration array = mapped;
    for (int i = counts.size() - 1; i >= 0; i--) {
      Occurs occurs = Occurs.of(counts.get(i).formula(location()));
      array =
          i == counts.size() - 1
              ? array
              : enclosed(List.of(array)).withAlignment(array.alignment());
      array = array.edited(draft -> draft.occurs = occurs);
    }
    return array;
  }

  /** A group that has this item's name. */
  Declaration enclosed(List<Declaration> inside) {
    return Declaration.group(element.name(), location(), inside);
  }

  Declaration padding(long size) {
    return Declaration.elementary("", location(), new SkipType(size), "padding");
  }

  /** Makes each of these lie over the first. */
  static List<Declaration> overlaid(List<Declaration> alternatives) {
    List<Declaration> members = new ArrayList<>(alternatives.subList(0, 1));
    String subject = alternatives.get(0).name();
    for (Declaration member : alternatives.subList(1, alternatives.size())) {
      members.add(member.redefining(subject));
    }
    return members;
  }
}
