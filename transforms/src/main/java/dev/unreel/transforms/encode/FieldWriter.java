package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a whole field, if the record has it. Each method gives the position after it. */
final class FieldWriter {
  private final Field field;
  private final boolean output;
  private final boolean tagged;
  private final int kind;
  private final @Nullable PendingCondition when;
  private final @Nullable ArrayWriter array;
  private final ElementWriter element;
  private final ElementWriter.Role role;

  FieldWriter(
      Field field,
      boolean tagged,
      @Nullable PendingCondition when,
      @Nullable ArrayWriter array,
      ElementWriter element,
      ElementWriter.Role role) {
    this.field = field;
    this.output = field.isOutput();
    this.tagged = tagged;
    this.kind = KindCondition.kind(field.options().when());
    this.when = when;
    this.array = array;
    this.element = element;
    this.role = role;
  }

  /** Takes the field from the input, unless it is one that is not output. */
  long write(EncodeState draft, long at) {
    int tag = !output ? ValueTags.LACKING : draft.tag(tagged);
    if (kind != KindCondition.NONE) {
      return tag == ValueTags.VALUE ? writeKind(draft, at) : passOver(draft, at);
    }
    if (tag == ValueTags.LACKING) {
      return output && when == null && array == null
          ? element.writeAbsent(draft, at)
          : fill(draft, at);
    }
    if (tag == ValueTags.NULL && when != null) {
      // A redefinition's condition may use its own bits, which say nothing if it is not written.
      boolean mayBeChosen =
          !role.shared()
              || (field.members().isEmpty()
                  && array == null
                  && field.hasNullableElements()
                  && !when.isOpen(draft));
      if (!mayBeChosen || !when.holds()) {
        return passOver(draft, at);
      }
      boolean holdsNull =
          field.hasNullableElements()
              || ReadBackCheck.isPlainText(field)
              || (field.type() != null && draft.nulls.choice(field) != null);
      if (array != null || !holdsNull) {
        return fill(draft, at);
      }
    }
    long end =
        array == null
            ? element.write(draft, at, tag)
            : tag == ValueTags.NULL ? array.fill(draft, at) : array.write(draft, at);
    if (when != null && tag != ValueTags.NULL) {
      when.grant(draft);
    }
    return end;
  }

  /** Answers for bits that several fields share, none of which has a value. */
  void storeNull(EncodeState draft, long at) {
    if (draft.saved.covers(at, 1)) {
      return;
    }
    if (draft.nulls.choice(field) != null) {
      draft.nulls.storeOrNote(
          draft, field, at, array == null ? element.locate(draft, at) : array.fill(draft, at));
    } else {
      draft.nulls.note(field);
    }
  }

  long fill(EncodeState draft, long at) {
    if (when != null && !when.holds()) {
      return passOver(draft, at);
    }
    return array == null ? element.fill(draft, at) : array.fill(draft, at);
  }

  /** Here {@link #when} is the kind's own test, if it has one. */
  private long writeKind(EncodeState draft, long at) {
    draft.setKind(kind);
    long end = element.write(draft, at, ValueTags.VALUE);
    if (when != null && !when.grant(draft)) {
      String test = Objects.requireNonNull(field.options().when()).text();
      throw UnfitRecordException.contradiction(
          field, "has a value, but its condition is false: " + test);
    }
    return end;
  }

  /** A record may end before the room of a redefinition that it does not have. */
  private long passOver(EncodeState draft, long at) {
    long end = at + field.size().least();
    role.markAbsent(draft);
    draft.reach = Math.max(draft.reach, role.shared() ? 0 : end);
    return end;
  }
}
