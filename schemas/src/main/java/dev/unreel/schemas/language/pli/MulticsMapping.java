package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out a structure as the Multics compiler does. Each member starts on its own boundary. A
 * structure takes the strictest of them, and fills whole words unless it is packed: neither aligned
 * itself nor holding anything that is.
 */
final class MulticsMapping {
  private static final int WORD = 36;
  private static final int BYTE = 9;

  private MulticsMapping() {}

  /** An outermost item. One that is a {@code record} fills whole bytes. */
  static Declaration outermost(ResolvedItem item, boolean record) {
    return map(item, record && item.counts().isEmpty() ? BYTE : 1);
  }

  private static Declaration map(ResolvedItem item, int packedUnit) {
    if (item.members().isEmpty()) {
      return item.repeated(item.element());
    }
    List<Declaration> mapped = new ArrayList<>();
    for (ResolvedItem member : item.members()) {
      mapped.add(map(member, 1));
      if (member.bits().constant().isEmpty() && member.element().alignment() >= WORD) {
        mapped.add(member.padding(0).withAlignment(WORD));
      }
    }
    List<Declaration> members =
        new ArrayList<>(item.union() ? ResolvedItem.overlaid(mapped) : mapped);
    int strictest = mapped.stream().mapToInt(Declaration::alignment).max().orElseThrow();
    int boundary = Math.max(strictest, item.aligned() ? WORD : 1);
    int unit = boundary >= WORD ? WORD : packedUnit;
    if (!endsOn(unit, item)) {
      members.add(item.padding(0).withAlignment(unit));
    }
    return item.repeated(item.enclosed(members).withAlignment(boundary));
  }

  /** Whether a structure's last member is sure to leave nothing to pad. */
  private static boolean endsOn(int unit, ResolvedItem structure) {
    ResolvedItem last = structure.members().get(structure.members().size() - 1);
    boolean whole =
        last.members().isEmpty()
            ? last.element().alignment() >= unit
            : last.aligned() || endsOn(unit, last);
    return unit == 1 || (whole && !structure.union());
  }
}
