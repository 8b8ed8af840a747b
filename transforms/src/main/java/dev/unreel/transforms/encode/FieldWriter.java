package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a whole field, if the record has it. Each method gives the position after it. */
record FieldWriter(
    Field field,
    boolean output,
    boolean tagged,
    int kind,
    @Nullable PendingCondition when,
    @Nullable ArrayWriter array,
    ElementWriter element) {

  /** Takes the field from the input, unless it is one that is not output. */
  long write(EncodeState state, long at) {
    int tag = !output ? ValueTags.LACKING : state.tag(tagged);
    if (kind != KindCondition.NONE) {
      return tag == ValueTags.VALUE ? writeKind(state, at) : passOver(state, at);
    }
    if (tag == ValueTags.LACKING) {
      return output && when == null && array == null
          ? element.writeAbsent(state, at)
          : fill(state, at);
    }
    if (tag == ValueTags.NULL && when != null) {
      // A redefinition's condition may use its own bits, which say nothing if it is not written.
      boolean mayBeChosen =
          !element.role().shared()
              || (field.members().isEmpty()
                  && array == null
                  && field.hasNullableElements()
                  && !when.isOpen(state));
      if (!mayBeChosen || !when.holds()) {
        return passOver(state, at);
      }
      boolean holdsNull =
          field.hasNullableElements()
              || DecodedValuesCheck.isPlainText(field)
              || (field.type() != null && state.nulls.choice(field) != null);
      if (array != null || !holdsNull) {
        return fill(state, at);
      }
    }
    if (tag == ValueTags.NULL) {
      return array == null ? element.write(state, at, tag) : array.fill(state, at);
    }
    long end = array == null ? element.write(state, at, tag) : array.write(state, at);
    if (when != null) {
      when.grant(state);
    }
    return end;
  }

  /** Handles bits that several fields share, when the data gives none of them a value. */
  void storeNull(EncodeState state, long at) {
    if (state.saved.covers(at, 1)) {
      return;
    }
    if (state.nulls.choice(field) != null) {
      state.nulls.storeOrNote(
          state, field, at, array == null ? element.locate(state, at) : array.fill(state, at));
    } else {
      state.nulls.note(field);
    }
  }

  long fill(EncodeState state, long at) {
    if (when != null && !when.holds()) {
      return passOver(state, at);
    }
    return array == null ? element.fill(state, at) : array.fill(state, at);
  }

  /** Here {@link #when} is the kind's own test, if it has one. */
  private long writeKind(EncodeState state, long at) {
    state.setKind(kind);
    long end = element.write(state, at, ValueTags.VALUE);
    if (when != null && !when.grant(state)) {
      String test = Objects.requireNonNull(field.options().when()).text();
      throw UnfitRecordException.contradiction(
          field, "has a value, but its condition is false: " + test);
    }
    return end;
  }

  /** A record may end before the room of a redefinition that it does not have. */
  private long passOver(EncodeState state, long at) {
    long end = at + field.size().least();
    element.role().markAbsent(state);
    state.reach = Math.max(state.reach, element.role().shared() ? 0 : end);
    return end;
  }
}
