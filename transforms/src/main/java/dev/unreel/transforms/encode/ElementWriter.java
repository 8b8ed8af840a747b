package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.decode.RecordProbe;
import dev.unreel.transforms.value.Condition;
import org.jspecify.annotations.Nullable;

/** Writes one occurrence of a field, or its null, with the options that test it. */
record ElementWriter(
    Field field,
    OccurrenceWriter content,
    @Nullable PendingCondition expect,
    @Nullable PendingCondition nullIf,
    Role role) {

  /**
   * How a field depends on others, and they on it.
   *
   * @param shared whether it redefines another, or is redefined
   * @param used the ids of the fields in it that formulas use
   */
  record Role(boolean shared, int[] used) {
    void markAbsent(EncodeState state) {
      for (int id : used) {
        state.probe.place(id, RecordProbe.ABSENT);
      }
    }
  }

  long write(EncodeState state, long at, int tag) {
    if (tag == ValueTags.NULL) {
      return writeNull(state, at);
    }
    if (tag == ValueTags.LACKING) {
      return fill(state, at);
    }
    state.probe.place(field.id(), at);
    long end = content.write(state, at, tag);
    if (expect != null) {
      expect.grant(state);
    }
    return end;
  }

  long fill(EncodeState state, long at) {
    long end = locate(state, at);
    if (expect != null && !state.saved.covers(at, end - at)) {
      expect.grant(state);
    }
    if (nullIf != null && !field.isOutput() && state.saved.covers(at, end - at) && nullIf.holds()) {
      role.markAbsent(state);
    }
    return end;
  }

  /** Fills a field that the data lacks. One that formulas use is a null, unless they set it. */
  long writeAbsent(EncodeState state, long at) {
    long high = state.high;
    long end = fill(state, at);
    if (field.type() != null
        && role.used().length > 0
        && !role.shared()
        && expect == null
        && !state.saved.covers(at, end - at)
        && !isOverlaid(state, at, high)) {
      state.nulls.storeOrNote(state, field, at, end);
    }
    return end;
  }

  /** Whether other fields, which reach as far as {@code high}, have given the field's bits. */
  private boolean isOverlaid(EncodeState state, long at, long high) {
    return (at < high || field.options().join() != null) && state.nulls.isOverlaid(field);
  }

  /** Fills the element, and tests nothing. */
  long locate(EncodeState state, long at) {
    state.probe.place(field.id(), at);
    return content.fill(state, at);
  }

  private long writeNull(EncodeState state, long at) {
    if (role.shared() && field.options().when() == null) {
      boolean leaps = field.elementSize().isFixed() && role.used().length == 0;
      return leaps ? at + field.elementSize().least() : locate(state, at);
    }
    int index = state.in.position() - 1;
    long high = state.high;
    long end = locate(state, at);
    // Under on-error: null, the residue may say that the record ended before the field.
    boolean mayBeCut =
        field.onError() == OnError.NULL && (!state.saved.isEmpty() || state.bitRuns != null);
    if (field.type() != null && end > at && !mayBeCut) {
      state.valueEnd = Math.max(state.valueEnd, end);
    }
    boolean mayBeNull =
        at < high || end == at || state.saved.covers(at, end - at) || field.type() == null;
    boolean own = !isOverlaid(state, at, high);
    if (mayBeNull && isNull(state, at, end)) {
      if (own && nullIf == null && field.type() != null && !state.saved.covers(at, end - at)) {
        state.nulls.storeOrNote(state, field, at, end);
      }
      return nulled(state, end);
    }
    state.markEdited(index);
    long savedBits = mayBeCut ? state.saved.extent(at) : 0;
    if (savedBits > 0 && savedBits < end - at) {
      // The record ended inside the field. Reading it back will show whether it still does.
      if (state.bitRuns == null) {
        state.defer(field, noNull());
      }
      return end;
    }
    if (own && state.nulls.store(state, field, at, end)) {
      return end;
    }
    if (nullIf != null && nullIf.grant(state)) {
      return nulled(state, end);
    }
    if (own) {
      state.nulls.note(field);
    }
    if (!content.unset(state, at, end) && !mayStayFilled() && state.bitRuns == null) {
      UnfitRecordException unfit = noNull();
      if (!mayBeCut) {
        throw unfit;
      }
      state.defer(field, unfit);
    }
    return end;
  }

  private UnfitRecordException noNull() {
    return UnfitRecordException.of(
        field,
        Condition.ERROR.because("it has no way to hold a null; give it a value, or a 'null-if'"),
        "null");
  }

  private boolean isNull(EncodeState state, long at, long end) {
    return (nullIf != null && nullIf.holds())
        || content.isUnset(state, at, end)
        || (field.onError() == OnError.NULL
            && (field.type() == null || (expect != null && !expect.holds()))
            && state.saved.covers(at, end - at));
  }

  private long nulled(EncodeState state, long end) {
    if (nullIf != null || field.type() == null) {
      role.markAbsent(state);
    }
    return end;
  }

  /** Null text is blanks. A count or an overlay is checked once the record is whole. */
  private boolean mayStayFilled() {
    return DecodedValuesCheck.isPlainText(field)
        || role.used().length > 0
        || field.options().at() != null
        || field.options().expect() != null;
  }
}
