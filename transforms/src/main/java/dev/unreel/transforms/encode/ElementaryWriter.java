package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Writes a field that has a type and bits of its own. */
final class ElementaryWriter implements OccurrenceWriter {
  private final ElementaryStorage storage;
  private final Field field;
  private final long fixedRoom;

  /** Null if the size is fixed, or is the rest of the record. */
  private final @Nullable Equation count;

  /** Whether another field may provide these bits. */
  private final boolean shared;

  /** The field whose VALUE fills this one, if any does. */
  private final @Nullable Field valued;

  private byte @Nullable [] image;
  private long imageBits;
  private byte @Nullable [] initial;
  private long initialShift = -1;
  private byte @Nullable [] unset;

  ElementaryWriter(
      ElementaryStorage storage, @Nullable Equation count, boolean shared, @Nullable Field valued) {
    this.valued = valued;
    this.storage = storage;
    this.field = storage.field;
    this.fixedRoom = field.elementSize().isFixed() ? field.elementSize().least() : -1;
    this.count = count;
    this.shared = shared;
  }

  @Override
  public long write(EncodeState state, long at, int tag) {
    long room = fixedRoom >= 0 ? fixedRoom : room(state, at, tag);
    boolean taken = state.open(field, at, room, BitRun.Content.VALUE) > at;
    int index = state.in.position();
    long used = count != null && fixedRoom >= 0 ? used(state, count, tag) : room;
    if (state.saved.covers(at, room) && storage.holds(tag, state.saved.bits, at, room)) {
      state.origins[field.id()] = EncodeState.Origin.KEPT;
      return at + room;
    }
    state.origins[field.id()] = EncodeState.Origin.DATA;
    state.markEdited(index);
    state.remarks.field = field.id();
    try {
      if (!taken) {
        storage.write(tag, state.bits.array(), at, used, state.remarks);
        fill(state, at, at + used, room);
      } else {
        writeShared(state, at, room, used, tag);
      }
      if (!taken && storage.type instanceof VaryingType varying && state.saved.covers(at, room)) {
        keepUnusedRoom(state, varying, at);
      }
    } catch (ConditionException e) {
      UnfitRecordException unfit = storage.unfit(index, tag, used < room ? tooLong(e) : e);
      if (!taken && !shared && state.bitRuns == null) {
        throw unfit;
      }
      state.defer(field, unfit);
    }
    return at + room;
  }

  /** The bits in use of text that keeps its room. Its count is worked out if the data lacks it. */
  private long used(EncodeState state, Equation length, int tag) {
    long most = storage.unitsIn(fixedRoom);
    long units =
        length.isOpen(state)
            ? length.exactly(
                state, tag == ValueTags.LACKING ? 0 : Math.min(most, storage.units(tag)))
            : length.value();
    if (units < 0 || units > most) {
      UnfitRecordException wild =
          UnfitRecordException.contradiction(
              field, "has room for " + most + " characters, but " + length.show());
      // Other fields of the same bits may yet give the count.
      if (!shared && state.bitRuns == null) {
        throw wild;
      }
      state.defer(field, wild);
      return fixedRoom;
    }
    return storage.bitsOf(units);
  }

  private ConditionException tooLong(ConditionException cause) {
    return count == null || cause.condition() != Condition.SIZE
        ? cause
        : Condition.SIZE.because(
            count.show()
                + "; correct that length, or leave it out to have it worked out"
                + " (--set old-rules=whole-varchar keeps text past its length)");
  }

  /** Restores from the residue the unused room beyond both the old string and the new. */
  private void keepUnusedRoom(EncodeState state, VaryingType type, long at) {
    if (field.options().gather() == null) {
      int used = Math.max(lengthOf(type, state.saved.bits, at), lengthOf(type, state.bits, at));
      state.restore(at + type.count().bits() + type.string(used).bits(), at + type.bits());
    }
  }

  private static int lengthOf(VaryingType type, BitBuffer bits, long at) {
    BigInteger count = ((Real) Codec.of(type.count()).read(bits.array(), at)).integer();
    return count.max(BigInteger.ZERO).min(BigInteger.valueOf(type.capacity())).intValue();
  }

  /** Bits that already hold the value stay as they are, and so do all if it does not fit. */
  private void writeShared(EncodeState state, long at, long room, long used, int tag) {
    if (!storage.holds(tag, state.bits, at, room)) {
      BitBuffer copy = state.spare;
      copy.setSize(0);
      copy.append(state.bits.array(), at, room);
      storage.write(tag, copy.array(), 0, used, state.remarks);
      Bits.copy(copy.array(), 0, state.bits.array(), at, room);
    }
  }

  @Override
  public long fill(EncodeState state, long at) {
    long room = fixedRoom >= 0 ? fixedRoom : room(state, at, ValueTags.LACKING);
    long from = state.open(field, at, room, BitRun.Content.NOTHING);
    if (count != null && fixedRoom >= 0 && count.isOpen(state)) {
      used(state, count, ValueTags.LACKING);
    }
    fill(state, at, from, room);
    state.origins[field.id()] = EncodeState.Origin.FILLER;
    return at + room;
  }

  /** Fills the field from a position on, with the residue's bits where it has them. */
  private void fill(EncodeState state, long at, long from, long room) {
    if (from == at + room) {
      return;
    }
    byte[] bits =
        valued == null || state.ignoresInitialValues ? null : initial(state, valued, at, room);
    if (bits == null) {
      if (image == null || imageBits != room) {
        image = state.filler.image(field, room);
        imageBits = room;
      }
      bits = image;
    }
    Bits.copy(bits, from - at, state.bits.array(), from, at + room - from);
    state.restore(from, at + room);
  }

  private byte @Nullable [] initial(EncodeState state, Field owner, long at, long room) {
    long start = at;
    if (owner.id() != field.id()) {
      start = owner.id() == 0 ? 0 : state.probe.position(owner, false);
    }
    if (initialShift != at - start || fixedRoom < 0) {
      initialShift = at - start;
      initial = state.initialValues.image(field, owner, Math.max(0, initialShift), room);
    }
    if (initial == null && !state.saved.covers(at, room)) {
      state.remarks.note(field.id(), Remark.VALUE_UNFIT);
    }
    return initial;
  }

  @Override
  public boolean isUnset(EncodeState state, long at, long end) {
    return field.hasNullableElements() && !storage.hasValue(state.bits, at, end - at);
  }

  @Override
  public boolean unset(EncodeState state, long at, long end) {
    if (unset == null || fixedRoom < 0) {
      unset = unsetPattern(state, end - at);
    }
    if (unset.length > 0) {
      Bits.copy(unset, 0, state.bits.array(), at, end - at);
    }
    return unset.length > 0;
  }

  /** Empty if there is none. A pattern that is merely invalid serves only under on-error: null. */
  private byte[] unsetPattern(EncodeState state, long room) {
    boolean lenient = field.onError() == OnError.NULL;
    if (lenient || (storage.type.canBeUnset() && field.hasNullableElements())) {
      for (byte[] pattern : state.filler.unset(storage.type, room)) {
        state.spare.setSize(0);
        state.spare.append(pattern, 0, room);
        if (lenient ? !storage.hasValue(state.spare, 0, room) : storage.isUnset(pattern)) {
          return pattern;
        }
      }
    }
    return new byte[0];
  }

  private long room(EncodeState state, long at, int tag) {
    boolean given = tag != ValueTags.LACKING;
    if (count != null) {
      long units = count.atLeast(state, given ? storage.units(tag) : 0);
      if (units < 0 || units > Layout.LARGEST_RECORD) {
        throw UnfitRecordException.contradiction(
            field, "is " + field.spelling() + ", but " + count.show());
      }
      return storage.bitsOf(units);
    }
    if (state.length >= 0) {
      return storage.bitsOf(storage.unitsIn(Math.max(0, state.length - at)));
    }
    state.recall(field, at);
    long saved = storage.bitsOf(storage.unitsIn(state.saved.extent(at)));
    if (!given) {
      return saved;
    }
    int mark = state.in.position();
    boolean kept = saved > 0 && storage.holds(tag, state.saved.bits, at, saved);
    state.in.seek(mark);
    return kept ? saved : storage.bitsOf(storage.units(tag));
  }
}
