package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.AlignmentCycle;
import dev.unreel.schemas.type.CobolItem;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.picture.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Gives one record's entries their types, and writes out the slack bytes of SYNCHRONIZED as filler.
 * Like a compiler, it counts positions with every table at its largest.
 */
final class StorageAllocator {
  private final CompilerTarget target;
  private final List<String> outerNames;
  private final RenamesResolver aliases;

  /** The entry that is being placed, after its groups. */
  private final List<DataEntry> path = new ArrayList<>();

  private boolean afterVaryingTable;

  /** A declaration, the size of all its occurrences, and the strictest boundary within it. */
  private record Placed(Declaration declaration, long bits, int boundary) {}

  /** {@code outerNames} may qualify a name but are no part of the layout, as a file's is not. */
  StorageAllocator(CompilerTarget target, List<String> outerNames) {
    this.target = target;
    this.outerNames = outerNames.stream().map(Names::key).toList();
    this.aliases = new RenamesResolver(target.machine());
  }

  /** The record, with filler after it if it is shorter than {@code leastBits}. */
  Declaration record(DataEntry record, long leastBits) {
    Placed placed = place(record, 0);
    List<Declaration> members = new ArrayList<>(placed.declaration().members());
    long spare = leastBits - placed.bits();
    if (spare > 0 && !afterVaryingTable) {
      members.add(
          members.size() - record.aliases.size(),
          Declaration.elementary("", record.location, new SkipType(spare), "unused"));
    }
    return placed.declaration().withMembers(members);
  }

  /** The size of a record with every table at its largest. */
  long bits(DataEntry record) {
    return place(record, 0).bits();
  }

  private Placed place(DataEntry entry, long at) {
    afterVaryingTable &= entry.level != 1;
    path.add(entry);
    Placed one = entry.members.isEmpty() ? elementary(entry, at) : group(entry, at);
    boolean keepsRoom = entry.isCounted() && !target.slides() && isFollowed();
    long times = entry.table == null ? 1 : entry.table.most().orElse(1);
    // Only a table that varies may be larger than a record, since no record need fill it.
    if (one.bits() > (1L << 56) / times) {
      Limit.RECORD_BYTES.check(Long.MAX_VALUE, entry.location);
    }
    Declaration declaration =
        withConditions(one.declaration(), entry)
            .edited(
                draft -> {
                  draft.redefines = entry.redefines;
                  draft.level = entry.level;
                  draft.reserve = keepsRoom ? true : null;
                  draft.occurs = entry.table == null ? null : occurs(entry.table, entry.location);
                  if (!entry.values.isEmpty() && !target.machine().follows(OldRule.BLANK_FILLER)) {
                    draft.initial = ValueClauses.initial(entry);
                  }
                });
    afterVaryingTable |= entry.isCounted() && !keepsRoom;
    aliases.add(
        path.stream().filter(outer -> outer.level > 0).map(outer -> outer.name).toList(),
        declaration,
        at,
        at + one.bits(),
        !afterVaryingTable && path.stream().allMatch(outer -> outer.table == null));
    path.remove(path.size() - 1);
    return new Placed(declaration, tableBits(entry, one, at, times), one.boundary());
  }

  /** Whether its record has more after the entry: a later item, or a later element around it. */
  private boolean isFollowed() {
    for (int i = path.size() - 1; i > 0 && path.get(i - 1).level > 0; i--) {
      DataEntry group = path.get(i - 1);
      if (group.table != null
          || group.members.stream()
              .skip(group.members.indexOf(path.get(i)) + 1L)
              .anyMatch(later -> later.redefines == null)) {
        return true;
      }
    }
    return false;
  }

  /** COMP-8 elements of an odd length take turns to start on a byte's right digit. */
  private static long tableBits(DataEntry entry, Placed one, long at, long times) {
    Type type = one.declaration().type();
    if (type == null || !type.isDigitAligned() || one.bits() % type.period() == 0) {
      return one.bits() * times;
    }
    if (entry.isCounted()) {
      throw entry.error(
          "may end on either digit of a byte, and which one varies",
          "list the record's fields in the descriptor, with the type multics(41,p) or multics(38,p)");
    }
    return AlignmentCycle.of(type, at).bits(times);
  }

  private static Declaration withConditions(Declaration item, DataEntry entry) {
    return item.withConditions(
        entry.conditions.stream()
            .map(condition -> ValueClauses.of(condition, item.type()))
            .toList());
  }

  private Placed elementary(DataEntry entry, long at) {
    if (!entry.aliases.isEmpty()) {
      throw entry.aliases.get(0).error("follows a record that has no members", "use REDEFINES");
    }
    CobolItem item = item(entry);
    Type type = target.type(item, entry);
    return new Placed(
        Declaration.elementary(entry.name, entry.location, type, item.spelling()),
        type.startingAt(at).bits(),
        target.boundary(item, type, entry));
  }

  private Placed group(DataEntry group, long start) {
    if (!group.picture.isEmpty() || group.justified || group.blankWhenZero) {
      throw group.error(
          "has members, so it cannot have PICTURE, JUSTIFIED or BLANK WHEN ZERO",
          "check the level number of " + group.members.get(0).title());
    }
    List<Declaration> members = new ArrayList<>();
    GroupMembers siblings = new GroupMembers(group.members);
    long next = start;
    int boundary = target.groupBoundary();
    for (DataEntry member : group.members) {
      inherit(member, group);
      long at = siblings.enter(member, next);
      long slack = Math.floorMod(-at, leadingBoundary(member));
      if (slack > 0 && member.redefines != null) {
        throw member.error(
            "must start on a boundary, but the item that it redefines does not",
            "synchronize the redefined item too, or " + target.unaligning());
      }
      checkTable(member, slack);
      addSlack(members, slack, member.location);
      siblings.placed(member, at + slack);
      Placed placed = place(member, at + slack);
      members.add(placed.declaration());
      next = Math.max(next, at + slack + placed.bits());
      boundary = Math.max(boundary, placed.boundary());
    }
    long slack =
        Math.floorMod(start - next, group.table == null ? target.groupBoundary() : boundary);
    checkTable(group, slack);
    addSlack(members, slack, group.location);
    group.aliases.forEach(alias -> members.add(withConditions(aliases.declare(alias), alias)));
    return new Placed(
        Declaration.group(group.name, group.location, members), next - start + slack, boundary);
  }

  private void checkTable(DataEntry entry, long slack) {
    if (slack >= target.groupBoundary()
        && entry.table != null
        && !entry.members.isEmpty()
        && (target.dialect() == Dialect.GNUCOBOL || target.dialect() == Dialect.MULTICS)) {
      throw entry.error(
          "is a table that needs slack bytes, which this compiler places by rules of its own",
          target.unaligning() + ", and write out the slack bytes as FILLER");
    }
  }

  /** Slack before the first item of a group goes before the group. */
  private int leadingBoundary(DataEntry entry) {
    if (entry.members.isEmpty()) {
      return elementary(entry, 0).boundary();
    }
    inherit(entry.members.get(0), entry);
    return Math.max(target.groupBoundary(), leadingBoundary(entry.members.get(0)));
  }

  private static void addSlack(List<Declaration> members, long bits, Location location) {
    if (bits > 0) {
      members.add(Declaration.elementary("", location, new SkipType(bits), "slack"));
    }
  }

  /** A group's SIGN reaches only the signed numbers in it that are made of characters. */
  private static void inherit(DataEntry member, DataEntry group) {
    String picture = member.picture.toUpperCase(Locale.ROOT);
    if (member.usage == null) {
      member.usage = group.usage;
      member.unsigned = group.unsigned;
    }
    boolean takesSign =
        !member.members.isEmpty()
            || (picture.startsWith("S") && (member.usage == null || member.usage.isCharacters()));
    if (member.sign == null && takesSign) {
      member.sign = group.sign;
      member.separate = group.separate;
    }
    member.synchronize |= group.synchronize;
  }

  private static CobolItem item(DataEntry entry) {
    return new CobolItem(
        entry.picture,
        entry.usage,
        entry.sign,
        entry.separate,
        entry.unsigned,
        entry.blankWhenZero,
        entry.justified,
        entry.byteLength);
  }

  /**
   * Programs write empty tables whatever the clause's lower bound, so any count from 0 is taken.
   */
  private Occurs occurs(DataEntry.Table table, Location location) {
    List<String> counter = table.counter();
    if (counter.isEmpty()) {
      return Occurs.of(Formula.of(table.most().orElseThrow(), location));
    }
    while (counter.size() > 1 && outerNames.contains(Names.key(counter.get(0)))) {
      counter = counter.subList(1, counter.size());
    }
    Formula count = new Formula(new Expression.Name(counter), String.join(".", counter), location);
    return new Occurs(count, 0, table.most());
  }
}
