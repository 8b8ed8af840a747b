package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.Limit;

/** Checks a declaration against the limits, before any other code walks it. */
public final class DeclarationLimits {
  private int fields;

  private DeclarationLimits() {}

  /** Returns the record, unless it has too many fields, too deep a nesting or too long a name. */
  public static Declaration checked(Declaration record) {
    of(record);
    return record;
  }

  /** How many fields a group has, itself included. */
  static int of(Declaration group) {
    DeclarationLimits limits = new DeclarationLimits();
    limits.count(group, 0);
    return limits.fields;
  }

  private void count(Declaration field, int depth) {
    Limit.FIELD_DEPTH.check(depth, field.location());
    Limit.FIELDS.check(fields++, field.location());
    Limit.NAME_CHARACTERS.check(field.name().length(), field.location());
    field.members().forEach(member -> count(member, depth + 1));
  }
}
