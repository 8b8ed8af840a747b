package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A field and all that redefine it, in the order declared. */
record Redefinitions(List<Field> fields) {
  /** The sets of redefinitions at every depth of a layout. */
  static List<Redefinitions> in(Layout layout) {
    return layout.fields().stream().flatMap(group -> in(group).stream()).toList();
  }

  /** The sets of redefinitions among the members of one group. */
  static List<Redefinitions> in(Field group) {
    List<Field> members = group.members();
    int[] subjects = new int[members.size()];
    Map<Integer, List<Field>> bySubject = new LinkedHashMap<>();
    for (int i = 0; i < subjects.length; i++) {
      int overlaid = members.get(i).overlays();
      subjects[i] = overlaid < 0 ? i : subjects[overlaid];
      if (overlaid >= 0) {
        bySubject
            .computeIfAbsent(subjects[i], subject -> new ArrayList<>(List.of(members.get(subject))))
            .add(members.get(i));
      }
    }
    return bySubject.values().stream().map(Redefinitions::new).toList();
  }

  /** The fields that are output, and that no {@code when} chooses. */
  List<Field> unconditional() {
    return fields.stream().filter(one -> one.isOutput() && one.options().when() == null).toList();
  }

  /** Whether a record can have bits in their room that none of them covers. */
  boolean mayLeaveGap() {
    long room = fields.stream().mapToLong(one -> one.size().most()).max().orElseThrow();
    return fields.stream()
        .noneMatch(one -> one.options().when() == null && one.size().least() >= room);
  }

  /**
   * Whether several are decoded from every record although at most one is likely to apply. A second
   * view of one value, such as a date's parts or a number's characters, always applies.
   */
  boolean lackRule() {
    List<Field> decoded = unconditional();
    if (decoded.size() != 2) {
      return decoded.size() > 2;
    }
    return decoded.get(1).options().level() == 1
        || !RecordChecks.isCharacters(decoded.get(1))
        || decoded.stream().allMatch(one -> RecordChecks.values(one).count() > 1);
  }
}
