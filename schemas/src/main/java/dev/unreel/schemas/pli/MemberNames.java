package dev.unreel.schemas.pli;

import dev.unreel.schemas.declaration.OutputNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps apart the names of one structure's members, as output will spell them. */
final class MemberNames {
  private MemberNames() {}

  /** Filler has no name unless it holds one, and a name that is used again is numbered. */
  static List<String> of(List<Item> members) {
    Set<String> declared = new HashSet<>();
    members.forEach(member -> declared.add(OutputNames.key(member.name().text())));
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (Item member : members) {
      String name = member.name().text();
      if (member.flattened().allMatch(Item::isFiller) && !member.has("like")) {
        name = "";
      } else if (member.isFiller()) {
        name = numbered("FILLER", 1, declared);
      } else if (!taken.add(OutputNames.key(name))) {
        name = numbered(name, 2, declared);
      }
      names.add(name);
    }
    return names;
  }

  private static String numbered(String name, int first, Set<String> declared) {
    int number = first;
    while (!declared.add(OutputNames.key(name + "_" + number))) {
      number++;
    }
    return name + "_" + number;
  }
}
