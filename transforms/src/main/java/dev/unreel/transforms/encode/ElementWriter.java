package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.decode.RecordProbe;
import dev.unreel.transforms.value.Condition;
import org.jspecify.annotations.Nullable;

/** Writes one occurrence of a field, or its null, with the options that test it. */
final class ElementWriter {
  private final Field field;
  private final OccurrenceWriter content;
  private final @Nullable PendingCondition expect;
  private final @Nullable PendingCondition nullIf;
  private final Role role;

  /**
   * How a field stands to the others.
   *
   * @param shared whether it redefines another, or is redefined
   * @param used the ids of the fields in it that formulas use
   */
  record Role(boolean shared, int[] used) {
    void markAbsent(EncodeState draft) {
      for (int id : used) {
        draft.probe.place(id, RecordProbe.ABSENT);
      }
    }
  }

  ElementWriter(
      Field field,
      OccurrenceWriter content,
      @Nullable PendingCondition expect,
      @Nullable PendingCondition nullIf,
      Role role) {
    this.field = field;
    this.content = content;
    this.expect = expect;
    this.nullIf = nullIf;
    this.role = role;
  }

  long write(EncodeState draft, long at, int tag) {
    if (tag == ValueTags.NULL) {
      return writeNull(draft, at);
    }
    if (tag == ValueTags.LACKING) {
      return fill(draft, at);
    }
    draft.probe.place(field.id(), at);
    long end = content.write(draft, at, tag);
    if (expect != null) {
      expect.grant(draft);
    }
    return end;
  }

  long fill(EncodeState draft, long at) {
    long end = locate(draft, at);
    if (expect != null && !draft.saved.covers(at, end - at)) {
      expect.grant(draft);
    }
    if (nullIf != null && !field.isOutput() && draft.saved.covers(at, end - at) && nullIf.holds()) {
      role.markAbsent(draft);
    }
    return end;
  }

  /** Fills a field that the data lacks. One that formulas use is a null, unless they set it. */
  long writeAbsent(EncodeState draft, long at) {
    long high = draft.high;
    long end = fill(draft, at);
    if (field.type() != null
        && role.used().length > 0
        && !role.shared()
        && expect == null
        && !draft.saved.covers(at, end - at)
        && !isOverlaid(draft, at, high)) {
      draft.nulls.storeOrNote(draft, field, at, end);
    }
    return end;
  }

  /** Whether other fields, which reach as far as {@code high}, have given the field's bits. */
  private boolean isOverlaid(EncodeState draft, long at, long high) {
    return (at < high || field.options().join() != null) && draft.nulls.isOverlaid(field);
  }

  /** Fills the element, and tests nothing. */
  long locate(EncodeState draft, long at) {
    draft.probe.place(field.id(), at);
    return content.fill(draft, at);
  }

  private long writeNull(EncodeState draft, long at) {
    if (role.shared() && field.options().when() == null) {
      boolean leaps = field.elementSize().isFixed() && role.used().length == 0;
      return leaps ? at + field.elementSize().least() : locate(draft, at);
    }
    int index = draft.in.position() - 1;
    long high = draft.high;
    long end = locate(draft, at);
    // Under on-error: null, the residue may say that the record ended before the field.
    boolean mayBeCut =
        field.onError() == OnError.NULL && (!draft.saved.isEmpty() || draft.slots != null);
    if (field.type() != null && end > at && !mayBeCut) {
      draft.valueEnd = Math.max(draft.valueEnd, end);
    }
    boolean mayBeNull =
        at < high || end == at || draft.saved.covers(at, end - at) || field.type() == null;
    boolean own = !isOverlaid(draft, at, high);
    if (mayBeNull && isNull(draft, at, end)) {
      if (own && nullIf == null && field.type() != null && !draft.saved.covers(at, end - at)) {
        draft.nulls.storeOrNote(draft, field, at, end);
      }
      return nulled(draft, end);
    }
    draft.markEdited(index);
    long savedBits = mayBeCut ? draft.saved.extent(at) : 0;
    if (savedBits > 0 && savedBits < end - at) {
      // The record ended inside the field. Reading it back will show whether it still does.
      if (draft.slots == null) {
        draft.defer(field, noNull());
      }
      return end;
    }
    if (own && draft.nulls.store(draft, field, at, end)) {
      return end;
    }
    if (nullIf != null && nullIf.grant(draft)) {
      return nulled(draft, end);
    }
    if (own) {
      draft.nulls.note(field);
    }
    if (!content.unset(draft, at, end) && !mayStayFilled() && draft.slots == null) {
      UnfitRecordException unfit = noNull();
      if (!mayBeCut) {
        throw unfit;
      }
      draft.defer(field, unfit);
    }
    return end;
  }

  private UnfitRecordException noNull() {
    return UnfitRecordException.of(
        field,
        Condition.ERROR.because("it has no way to hold a null; give it a value, or a 'null-if'"),
        "null");
  }

  private boolean isNull(EncodeState draft, long at, long end) {
    return (nullIf != null && nullIf.holds())
        || content.isUnset(draft, at, end)
        || (field.onError() == OnError.NULL
            && (field.type() == null || (expect != null && !expect.holds()))
            && draft.saved.covers(at, end - at));
  }

  private long nulled(EncodeState draft, long end) {
    if (nullIf != null || field.type() == null) {
      role.markAbsent(draft);
    }
    return end;
  }

  /** Null text is blank; what a count or a view reads as is tested once the record is whole. */
  private boolean mayStayFilled() {
    return ReadBackCheck.isPlainText(field)
        || role.used().length > 0
        || field.options().at() != null
        || field.options().expect() != null;
  }
}
