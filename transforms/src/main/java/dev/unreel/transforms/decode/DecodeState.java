package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.schemas.source.Limit;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.ScalarReader;
import dev.unreel.transforms.value.InvalidValueException;
import java.util.Locale;

/** The state of the record that is being decoded. Positions are bits of {@link #data}. */
final class DecodeState {
  /** The position of a field that this record does not have. */
  static final long ABSENT = -1;

  private static final int MOST_SHOWN_BYTES = 32;
  private static final int EMPTY_ELEMENTS = Limit.EMPTY_ELEMENTS.most();

  final RemarkLog remarks;

  /** By id, where the fields that expressions use were last seen. */
  final long[] positions;

  byte[] data = new byte[0];
  long start;
  long limit;

  /** The index of the record's kind, where that is known before it is decoded. */
  int kind = KindCondition.OPEN;

  AvroBuffer out = new AvroBuffer();

  private final int byteBits;
  private final UnreadBits unread;

  /** The end of the furthest field so far, which a skipped one may put beyond the limit. */
  private long reach;

  /** How many more array elements the record may have. */
  private long elementsLeft;

  DecodeState(Layout layout) {
    remarks = new RemarkLog(layout);
    positions = new long[layout.fields().size()];
    byteBits = layout.machine().byteBits();
    unread = new UnreadBits(layout.machine().charset());
  }

  void begin(byte[] record, long at, long bits, AvroBuffer target) {
    data = record;
    start = at;
    limit = at + bits;
    reach = at;
    elementsLeft = bits + EMPTY_ELEMENTS;
    out = target;
    remarks.reset(0);
    unread.reset();
  }

  /** How many bits of the record its fields have accounted for. */
  long reached() {
    return reach - start;
  }

  /** Passes bits that no field covers. */
  void leaveUnread(long from, long to) {
    if (from < Math.min(to, limit)) {
      unread.add(data, start, from, Math.min(to, limit));
    }
    pass(to);
  }

  /** Passes the bits between two positions that no field has covered. */
  void leaveRestUnread(long from, long to) {
    leaveUnread(Math.max(from, reach), to);
  }

  /**
   * Counts the remarks on a record whose fields have all been read.
   *
   * @throws InvalidRecordException if the policy makes one of them reject it
   */
  void commit(RemarkPolicy policy) {
    leaveUnread(reach, limit);
    if (unread.firstData != ABSENT) {
      if (policy.rejects(Remark.UNREAD_DATA)) {
        throw unreadData();
      }
      remarks.note(0, Remark.UNREAD_DATA);
    }
    if (policy.rejectsAny()) {
      remarks.requireNoneRejecting(policy, this::rejected);
    }
    remarks.commit(unread.count);
  }

  private InvalidRecordException unreadData() {
    long at = unread.firstData;
    String reason =
        String.format(
            Locale.ROOT, "no field covers the data at byte %,d", (at - start) / byteBits + 1);
    return new InvalidRecordException(
        new Fault(Fault.Kind.UNREAD_DATA, "", at - start, reason, shown(data, at, limit - at)),
        false);
  }

  private InvalidRecordException rejected(Field field, Remark remark) {
    String path = field.id() == 0 ? "" : field.path();
    String subject = field.id() == 0 ? "the record" : path;
    String reason =
        "%s has the remark '%s' (%s)".formatted(subject, remark.key(), remark.meaning());
    return new InvalidRecordException(
        new Fault(Fault.Kind.REMARK, path, field.offset().least(), reason, ""), false);
  }

  /** Where a field that an expression uses lies, or {@link #ABSENT}. */
  long position(Field field, boolean inPlace) {
    return inPlace ? start + field.offset().least() : positions[field.id()];
  }

  /**
   * Counts elements that are about to be read. Those that are empty, null or skipped need no data,
   * so nothing else would stop a wild count.
   */
  void count(Field array, long at, long elements) {
    elementsLeft -= elements;
    if (elementsLeft < 0) {
      throw endsEarly(array, at, "with " + array.path() + ", " + Limit.EMPTY_ELEMENTS.problem());
    }
  }

  /** Notes that the layout accounts for the record up to {@code end}, and gives that back. */
  long pass(long end) {
    reach = Math.max(reach, end);
    return end;
  }

  /** Returns the end of the bits that fields have covered, and resets it to {@code end}. */
  long exchangeReach(long end) {
    long before = reach;
    reach = end;
    return before;
  }

  /** The first position from {@code at} that is a multiple of {@code bits} into the record. */
  long aligned(long at, int bits) {
    return bits == 1 ? at : at + Math.floorMod(start - at, bits);
  }

  /** Reads an elementary field's value, and says whether it has one. */
  boolean read(Field field, ScalarReader scalar, long at, long bits) {
    claim(field, at, bits);
    remarks.field = field.id();
    try {
      return scalar.read(data, at, out, remarks);
    } catch (InvalidValueException e) {
      throw invalidValue(field, at, e, data, at, bits);
    }
  }

  /** Passes the bits of a field that is decoded, which the record must have. */
  void claim(Field field, long at, long bits) {
    if (at + bits > limit) {
      throw tooShort(field, at, at + bits);
    }
    pass(at + bits);
  }

  /** The fault of the field at {@code at}, whose value is some {@code bits} of {@code held}. */
  InvalidRecordException invalidValue(
      Field field, long at, InvalidValueException cause, byte[] held, long from, long bits) {

    String reason = field.path() + " is " + field.spelling() + ", but " + cause.reason();
    return fault(Fault.Kind.INVALID_FIELD, field, at, reason, shown(held, from, bits));
  }

  private String shown(byte[] held, long from, long bits) {
    return Bits.showStart(held, from, bits, byteBits, MOST_SHOWN_BYTES);
  }

  /** The fault of a field whose count, position or condition cannot be worked out. */
  InvalidRecordException invalid(Field field, long at, String reason) {
    return fault(Fault.Kind.INVALID_FIELD, field, at, reason, "");
  }

  /** The fault of a field that a longer record might have completed. */
  InvalidRecordException endsEarly(Field field, long at, String reason) {
    return fault(Fault.Kind.SHORT_RECORD, field, at, reason, "");
  }

  InvalidRecordException tooShort(Field field, long at, long end) {
    boolean whole = (end - start) % byteBits == 0 && (limit - start) % byteBits == 0;
    int unit = whole ? byteBits : 1;
    String reason =
        String.format(
            Locale.ROOT,
            "%s needs a record of %,d %s, but this one has %,d",
            field.path(),
            (end - start) / unit,
            whole ? "bytes" : "bits",
            (limit - start) / unit);
    return endsEarly(field, at, reason);
  }

  private InvalidRecordException fault(
      Fault.Kind kind, Field field, long at, String reason, String found) {
    return new InvalidRecordException(
        new Fault(kind, field.path(), at - start, reason, found), field.onError() == OnError.FAIL);
  }
}
