package dev.unreel.pipelines.inspect.draft;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.util.List;

/**
 * A field of a draft.
 *
 * @param name empty for filler at the end of a group
 * @param type as a descriptor spells it; empty for a group
 * @param form the value of {@code as}, or empty
 * @param occurs 0 unless it is an array; {@link #COUNTED} if the schema does not show how long
 * @param gap the bits of filler before it
 * @param redefines the earlier field at the same place, or empty
 * @param note what was assumed, or empty
 */
record DraftField(
    String name,
    String type,
    String form,
    List<DraftField> members,
    long occurs,
    long gap,
    String redefines,
    String note) {
  static final long COUNTED = -1;
  static final int MOST_COUNTED = 100;

  static DraftField leaf(String type, String form, String note) {
    return new DraftField("", type, form, List.of(), 0, 0, "", note);
  }

  static DraftField group(List<DraftField> members) {
    return new DraftField("", "", "", members, 0, 0, "", "");
  }

  /** The same value as a field of a record. An array's note asks for a check of its count. */
  DraftField placed(String fieldName, long count, long bitsBefore, String redefined) {
    String check = count == COUNTED ? "check the count and its limit" : "check the count";
    return new DraftField(
        fieldName, type, form, members, count, bitsBefore, redefined, count == 0 ? note : check);
  }

  static DescriptorException unsupported(String name, String problem, Location location) {
    return new DescriptorException(
        location,
        name + " " + problem + ", which a draft cannot describe",
        "remove it from the schema, and declare it by hand");
  }
}
