package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Lays out a structure as IBM's compilers do. Members are paired from the first on; in each pair
 * the second goes on its boundary, and the first then moves toward it as far as its own allows.
 *
 * <pre>
 * 1 r, 2 c char(1), 2 n fixed bin(31)     | . . . c | n n n n |     hang 3, length 5
 * </pre>
 *
 * <p>A structure may thus hang past a boundary. The hang is no part of the record, so boundaries
 * cannot be counted from the record's start, and all padding is spelt out as filler.
 */
final class IbmMapping {
  private static final int BYTE = 8;

  /** What has been mapped: it starts {@code hang} bits past a multiple of {@code boundary}. */
  private record Unit(List<Declaration> fields, Extent length, int boundary, Extent hang) {}

  private IbmMapping() {}

  /** An outermost item. One that is a {@code record} starts and ends with whole bytes. */
  static Declaration outermost(ResolvedItem item, boolean record) {
    Unit unit = map(item);
    Declaration mapped = unit.fields().get(0);
    if (!record || item.members().isEmpty()) {
      return mapped;
    }
    Extent lead = unit.hang().modulo(BYTE);
    Extent tail = Extent.ZERO.minus(lead.plus(unit.length())).modulo(BYTE);
    return padded(item, lead, mapped, tail);
  }

  private static Unit map(ResolvedItem item) {
    Unit element;
    if (item.members().isEmpty()) {
      Declaration field = item.element();
      element =
          new Unit(List.of(field.withAlignment(1)), item.bits(), field.alignment(), Extent.ZERO);
    } else {
      Unit members = item.union() ? union(item) : structure(item);
      Declaration group = item.enclosed(members.fields());
      element = new Unit(List.of(group), members.length(), members.boundary(), members.hang());
    }
    return item.counts().isEmpty() ? element : array(item, element);
  }

  private static Unit structure(ResolvedItem item) {
    Unit unit = map(item.members().get(0));
    List<Declaration> fields = new ArrayList<>(unit.fields());
    for (ResolvedItem member : item.members().subList(1, item.members().size())) {
      Unit second = map(member);
      // The first member moves toward the second by as many of its own boundaries as fit the gap.
      int step = Math.min(unit.boundary(), second.boundary());
      Extent offset = second.hang().minus(unit.hang());
      Extent start = unit.length().advancedTo(step, offset);
      fields.addAll(padding(member, offset.minus(unit.length()).modulo(step)));
      fields.addAll(second.fields());
      int boundary = Math.max(unit.boundary(), second.boundary());
      Extent hang =
          boundary == unit.boundary()
              ? unit.hang()
              : second
                  .hang()
                  .minus(start)
                  .modulo(boundary)
                  .congruentTo(unit.hang(), unit.boundary());
      unit = new Unit(fields, start.plus(second.length()), boundary, hang);
    }
    return unit;
  }

  /** A union starts on its boundary, and each member keeps its own hang inside it. */
  private static Unit union(ResolvedItem item) {
    List<Declaration> fields = new ArrayList<>();
    long length = 0;
    int boundary = 1;
    for (ResolvedItem member : item.members()) {
      Unit unit = map(member);
      OptionalLong end = unit.hang().plus(unit.length()).constant();
      if (end.isEmpty()) {
        throw member.error(
            "a member of a union cannot have a size that varies",
            "declare the alternatives as structures of level 1");
      }
      fields.add(padded(member, unit.hang(), unit.fields().get(0), Extent.ZERO));
      length = Math.max(length, end.getAsLong());
      boundary = Math.max(boundary, unit.boundary());
    }
    return new Unit(ResolvedItem.overlaid(fields), Extent.of(length), boundary, Extent.ZERO);
  }

  /** Every element is padded, so that the next has the same hang. */
  private static Unit array(ResolvedItem item, Unit element) {
    Declaration field = element.fields().get(0);
    Extent stride = element.length().advancedTo(element.boundary(), Extent.ZERO);
    Type type = field.type();
    if (type == null) {
      Extent gap = Extent.ZERO.minus(element.length()).modulo(element.boundary());
      field = field.withMembers(joined(field.members(), padding(item, gap)));
    } else if (stride.constant().orElse(0) > type.bits()) {
      int precision = type instanceof DeclaredType declared ? declared.precision() : 0;
      Type wider = new DeclaredType(type.content(), stride.constant().getAsLong(), BYTE, precision);
      field =
          Declaration.elementary(field.name(), field.location(), wider, field.spelling())
              .withAlignment(1);
    }
    Extent length = item.counts().stream().reduce(stride, Extent::times);
    return new Unit(List.of(item.repeated(field)), length, element.boundary(), element.hang());
  }

  /** Puts padding inside a structure, or around an array in a group of the same name. */
  private static Declaration padded(
      ResolvedItem item, Extent before, Declaration field, Extent after) {
    if (before.is(0) && after.is(0)) {
      return field;
    }
    List<Declaration> inside = item.counts().isEmpty() ? field.members() : List.of(field);
    return item.enclosed(joined(joined(padding(item, before), inside), padding(item, after)));
  }

  /** Filler of this size, if it has any. */
  private static List<Declaration> padding(ResolvedItem place, Extent bits) {
    if (bits.constant().isPresent()) {
      return bits.is(0) ? List.of() : List.of(place.padding(bits.constant().getAsLong()));
    }
    int unit = bits.modulo(BYTE).is(0) ? BYTE : 1;
    Formula count =
        new Formula(bits.over(Extent.of(unit)).expression(), "as needed", place.location());
    Occurs occurs = new Occurs(count, 0, OptionalLong.of((Long.SIZE - 1) / unit));
    return List.of(place.padding(unit).edited(draft -> draft.occurs = occurs));
  }

  private static List<Declaration> joined(List<Declaration> first, List<Declaration> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
