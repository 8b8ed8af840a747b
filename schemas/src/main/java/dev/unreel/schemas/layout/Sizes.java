package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.type.AlignmentCycle;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the room that a field takes. */
final class Sizes {
  private Sizes() {}

  /** The size of an elementary field. */
  static Span elementary(Type type, DeclaredOptions options) {
    if (options.length() != null && !options.reservesText()) {
      return Span.ANY;
    }
    if (options.gather() != null) {
      return Span.of(options.gather().room());
    }
    return Span.of(options.join() != null ? 0 : type.bits());
  }

  /** The size of a group that starts at {@code start}. */
  static Span group(List<Field> members, Span start) {
    if (members.stream().anyMatch(m -> m.alignment() > 1 || m.options().at() != null)) {
      return members.stream()
          .map(m -> m.offset().plus(m.size()))
          .reduce(start, Span::max)
          .from(start);
    }
    // Sizes are summed from the group's own start, so that its size can be fixed while its offset
    // varies.
    List<Span> starts = new ArrayList<>();
    Span next = Span.of(0);
    for (Field member : members) {
      Span from = member.overlays() < 0 ? next : starts.get(member.overlays());
      starts.add(from);
      next = next.max(from.plus(member.size()));
    }
    return next;
  }

  /** The cycle of an array of plain values whose shape changes from one to the next, or null. */
  static @Nullable AlignmentCycle cycle(
      @Nullable Type type, int alignment, DeclaredOptions options, Span offset) {
    if (type == null
        || type.period() == 1
        || alignment > 1
        || options.occurs() == null
        || (options.until() != null && options.until().sentinel() != null)
        || !Stream.of(
                options.length(),
                options.gather(),
                options.join(),
                options.expect(),
                options.nullIf())
            .allMatch(Objects::isNull)) {
      return null;
    }
    AlignmentCycle cycle = AlignmentCycle.of(type.content(), offset.least());
    return cycle.turns().size() > 1 ? cycle : null;
  }

  /** The size of all occurrences. Each starts on the field's boundary, and the last is padded. */
  static Span whole(Declaration field, Span element, Span offset) {
    DeclaredOptions options = field.options();
    Occurs occurs = options.occurs();
    if (occurs == null) {
      return options.vanishes() ? new Span(0, element.most()) : element;
    }
    Span stride = element.aligned(field.alignment());
    long most = occurs.most().orElse(Span.UNBOUNDED);
    if (options.reservesElements() && (occurs.most().isEmpty() || !stride.isFixed())) {
      throw field.error(
          field.name() + " cannot reserve its full size, which is not known",
          stride.isFixed()
              ? "give its most elements as 'max'"
              : "its elements vary in size; write 'reserve: false'");
    }
    long fewest = options.reservesElements() ? most : options.vanishes() ? 0 : occurs.least();
    AlignmentCycle cycle = cycle(field.type(), field.alignment(), options, offset);
    return cycle == null
        ? stride.times(fewest, most)
        : new Span(cycle.bits(fewest), cycle.bits(most));
  }
}
