package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.declaration.UniqueNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps apart the names of one structure's members, as output will spell them. */
final class MemberNames {
  private MemberNames() {}

  /** Filler has no name unless it holds one, and a name that is used again is numbered. */
  static List<String> of(List<DeclaredItem> members) {
    UniqueNames numbering = new UniqueNames(members.stream().map(member -> member.name().text()));
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (DeclaredItem member : members) {
      String name = member.name().text();
      if (member.flattened().allMatch(DeclaredItem::isFiller) && !member.has("like")) {
        name = "";
      } else if (member.isFiller()) {
        name = numbering.next("FILLER_", 1);
      } else if (!taken.add(OutputNames.key(name))) {
        name = numbering.next(name + "_", 2);
      }
      names.add(name);
    }
    return names;
  }
}
