package dev.unreel.schemas.layout;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.declaration.JoinedFields;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import java.util.IdentityHashMap;
import java.util.List;

/** Refuses fields that no record could hold, or that would take too long to read. */
final class LayoutLimits {
  /** For each joined field, how many parts it has, with the parts of its parts. */
  private final IdentityHashMap<JoinedFields, Long> parts = new IdentityHashMap<>();

  private final List<Field> fields;

  private LayoutLimits(List<Field> fields) {
    this.fields = fields;
  }

  /** {@code fields} has each field at the index of its id, the record first. */
  static void check(List<Field> fields) {
    new LayoutLimits(fields).check(fields.get(0), 1, 0);
  }

  /**
   * Checks a field that a record has at least so many {@code times}, inside so many groups that are
   * read twice because they are {@code tested} first.
   */
  private void check(Field field, long times, int tested) {
    Location location = field.location();
    DeclaredOptions options = field.options();
    long elements = times;
    if (options.occurs() != null) {
      elements *= Math.max(1, Math.min(options.occurs().least(), Integer.MAX_VALUE));
    }
    long bits = Math.max(field.size().least(), field.elementSize().least());
    Limit.RECORD_BYTES.check(-Math.floorDiv(-bits, Byte.SIZE), location);
    Limit.ELEMENTS.check(elements, location);
    if (options.occurs() != null && field.elementSize().most() == 0) {
      Limit.EMPTY_ELEMENTS.check(Math.min(options.occurs().least(), elements), location);
    }
    int tests = tested + (options.until() == null ? 0 : 1) + (options.nullIf() == null ? 0 : 1);
    for (Field member : field.members()) {
      Limit.TESTED_DEPTH.check(tests, location);
      check(member, elements, tests);
    }
    if (options.join() != null) {
      long count =
          options.join().parts().stream()
              .flatMap(part -> part.expression().references())
              .mapToLong(part -> parts.getOrDefault(fields.get(part.field()).options().join(), 0L))
              .sum();
      Limit.JOINED_PARTS.check(count, location);
      parts.put(options.join(), count + options.join().parts().size());
    }
  }
}
