package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Arranges entries into trees by their level numbers. */
final class LevelTree {
  private static final int DEEPEST = 49;

  private LevelTree() {}

  /** The records, at level 01 or 77. Entries with no 01 above them get one that has no name. */
  static List<DataEntry> records(List<DataEntry> entries) {
    List<DataEntry> records = new ArrayList<>();
    Set<DataEntry> implied = new HashSet<>();
    Deque<DataEntry> open = new ArrayDeque<>();
    for (DataEntry entry : entries) {
      if (entry.renames.isEmpty() == (entry.level == DataEntry.RENAMES)) {
        throw entry.error("has level 66 or RENAMES without the other", "use the two together");
      }
      if (entry.level == DataEntry.CONDITION || entry.level == DataEntry.RENAMES) {
        attach(entry, open);
      } else if (entry.level == 1 || entry.level == DataEntry.INDEPENDENT) {
        open.clear();
        open.push(entry);
        records.add(entry);
      } else if (entry.level == 0 || entry.level > DEEPEST) {
        throw entry.error("has the level " + entry.level, "use 01 to 49, 66, 77, 78 or 88");
      } else {
        while (!open.isEmpty() && open.element().level >= entry.level) {
          open.pop();
        }
        if (open.isEmpty()) {
          open.push(new DataEntry(1, entry.location));
          records.add(open.element());
          implied.add(open.element());
        }
        open.element().members.add(entry);
        open.push(entry);
      }
    }
    return records.stream()
        .map(record -> implied.contains(record) ? fragment(record) : record)
        .toList();
  }

  /**
   * Makes a record of entries that have no level 01. One that redefines an outside item starts at
   * their start, and a lone group is the record itself.
   */
  private static DataEntry fragment(DataEntry implied) {
    DataEntry first = implied.members.get(0);
    String outside = first.redefines;
    first.redefines = null;
    for (DataEntry member : implied.members) {
      if (outside != null && member.redefines != null && Names.match(outside, member.redefines)) {
        member.redefines = first.name;
      }
    }
    if (implied.members.size() > 1 || first.members.isEmpty() || first.table != null) {
      return implied;
    }
    first.aliases.addAll(implied.aliases);
    return first;
  }

  private static void attach(DataEntry entry, Deque<DataEntry> open) {
    if (open.isEmpty() || entry.name.isEmpty()) {
      throw entry.error(
          "at level " + entry.level + " needs a name, and an item before it",
          "put it after the item that it is about");
    }
    if (entry.level == DataEntry.RENAMES) {
      open.getLast().aliases.add(entry);
      open.push(entry);
    } else if (entry.values.isEmpty() || !entry.picture.isEmpty() || entry.table != null) {
      throw entry.error("at level 88 needs a VALUE clause and no other", "list its values");
    } else {
      open.element().conditions.add(entry);
    }
  }
}
