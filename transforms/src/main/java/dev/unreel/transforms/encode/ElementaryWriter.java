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
  private final ElementaryStorage leaf;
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
      ElementaryStorage leaf, @Nullable Equation count, boolean shared, @Nullable Field valued) {
    this.valued = valued;
    this.leaf = leaf;
    this.field = leaf.field;
    this.fixedRoom = field.elementSize().isFixed() ? field.elementSize().least() : -1;
    this.count = count;
    this.shared = shared;
  }

  @Override
  public long write(EncodeState draft, long at, int tag) {
    long room = fixedRoom >= 0 ? fixedRoom : room(draft, at, tag);
    boolean taken = draft.open(field, at, room, BitRun.Content.VALUE) > at;
    int index = draft.in.position();
    long used = count != null && fixedRoom >= 0 ? used(draft, count, tag) : room;
    if (draft.saved.covers(at, room) && leaf.holds(tag, draft.saved.bits, at, room)) {
      draft.origins[field.id()] = EncodeState.Origin.KEPT;
      return at + room;
    }
    draft.origins[field.id()] = EncodeState.Origin.DATA;
    draft.markEdited(index);
    draft.remarks.field = field.id();
    try {
      if (!taken) {
        leaf.write(tag, draft.bits.array(), at, used, draft.remarks);
        fill(draft, at, at + used, room);
      } else {
        writeShared(draft, at, room, used, tag);
      }
      if (!taken && leaf.type instanceof VaryingType varying && draft.saved.covers(at, room)) {
        keepUnusedRoom(draft, varying, at);
      }
    } catch (ConditionException e) {
      UnfitRecordException unfit = leaf.unfit(index, tag, used < room ? tooLong(e) : e);
      if (!taken && !shared && draft.slots == null) {
        throw unfit;
      }
      draft.defer(field, unfit);
    }
    return at + room;
  }

  /** The bits in use of text that keeps its room. Its count is worked out if the data lacks it. */
  private long used(EncodeState draft, Equation length, int tag) {
    long most = leaf.unitsIn(fixedRoom);
    long units =
        length.isOpen(draft)
            ? length.exactly(draft, tag == ValueTags.LACKING ? 0 : Math.min(most, leaf.units(tag)))
            : length.value();
    if (units < 0 || units > most) {
      UnfitRecordException wild =
          UnfitRecordException.contradiction(
              field, "has room for " + most + " characters, but " + length.show());
      // Other fields of the same bits may yet give the count.
      if (!shared && draft.slots == null) {
        throw wild;
      }
      draft.defer(field, wild);
      return fixedRoom;
    }
    return leaf.bitsOf(units);
  }

  private ConditionException tooLong(ConditionException cause) {
    return count == null || cause.condition() != Condition.SIZE
        ? cause
        : Condition.SIZE.because(
            count.show()
                + "; correct that length, or leave it out to have it worked out"
                + " (--set old-rules=whole-varchar keeps text past its length)");
  }

  /** Puts back what lay beyond both the old string and the new. */
  private void keepUnusedRoom(EncodeState draft, VaryingType type, long at) {
    if (field.options().gather() == null) {
      int used = Math.max(lengthOf(type, draft.saved.bits, at), lengthOf(type, draft.bits, at));
      draft.restore(at + type.count().bits() + type.string(used).bits(), at + type.bits());
    }
  }

  private static int lengthOf(VaryingType type, BitBuffer bits, long at) {
    BigInteger count = ((Real) Codec.of(type.count()).read(bits.array(), at)).integer();
    return count.max(BigInteger.ZERO).min(BigInteger.valueOf(type.capacity())).intValue();
  }

  /** Bits that already hold the value stay as they are, and so do all if it does not fit. */
  private void writeShared(EncodeState draft, long at, long room, long used, int tag) {
    if (!leaf.holds(tag, draft.bits, at, room)) {
      BitBuffer copy = draft.spare;
      copy.setSize(0);
      copy.append(draft.bits.array(), at, room);
      leaf.write(tag, copy.array(), 0, used, draft.remarks);
      Bits.copy(copy.array(), 0, draft.bits.array(), at, room);
    }
  }

  @Override
  public long fill(EncodeState draft, long at) {
    long room = fixedRoom >= 0 ? fixedRoom : room(draft, at, ValueTags.LACKING);
    long from = draft.open(field, at, room, BitRun.Content.NOTHING);
    if (count != null && fixedRoom >= 0 && count.isOpen(draft)) {
      used(draft, count, ValueTags.LACKING);
    }
    fill(draft, at, from, room);
    draft.origins[field.id()] = EncodeState.Origin.FILLER;
    return at + room;
  }

  /** Fills the field from a position on, with the residue's bits where it has them. */
  private void fill(EncodeState draft, long at, long from, long room) {
    if (from == at + room) {
      return;
    }
    byte[] bits =
        valued == null || draft.ignoresInitialValues ? null : initial(draft, valued, at, room);
    if (bits == null) {
      if (image == null || imageBits != room) {
        image = draft.filler.image(field, room);
        imageBits = room;
      }
      bits = image;
    }
    Bits.copy(bits, from - at, draft.bits.array(), from, at + room - from);
    draft.restore(from, at + room);
  }

  private byte @Nullable [] initial(EncodeState draft, Field owner, long at, long room) {
    long start =
        owner.id() == field.id() ? at : owner.id() == 0 ? 0 : draft.probe.position(owner, false);
    if (initialShift != at - start || fixedRoom < 0) {
      initialShift = at - start;
      initial = draft.initialValues.image(field, owner, Math.max(0, initialShift), room);
    }
    if (initial == null && !draft.saved.covers(at, room)) {
      draft.remarks.field = field.id();
      draft.remarks.note(Remark.VALUE_UNFIT);
    }
    return initial;
  }

  @Override
  public boolean isUnset(EncodeState draft, long at, long end) {
    return field.hasNullableElements() && !leaf.hasValue(draft.bits, at, end - at);
  }

  @Override
  public boolean unset(EncodeState draft, long at, long end) {
    if (unset == null || fixedRoom < 0) {
      unset = unsetPattern(draft, end - at);
    }
    if (unset.length > 0) {
      Bits.copy(unset, 0, draft.bits.array(), at, end - at);
    }
    return unset.length > 0;
  }

  /** Empty if there is none. A pattern that is merely invalid serves only under on-error: null. */
  private byte[] unsetPattern(EncodeState draft, long room) {
    boolean lenient = field.onError() == OnError.NULL;
    if (lenient || (leaf.type.canBeUnset() && field.hasNullableElements())) {
      for (byte[] pattern : draft.filler.unset(leaf.type, room)) {
        draft.spare.setSize(0);
        draft.spare.append(pattern, 0, room);
        if (lenient ? !leaf.hasValue(draft.spare, 0, room) : leaf.isUnset(pattern)) {
          return pattern;
        }
      }
    }
    return new byte[0];
  }

  private long room(EncodeState draft, long at, int tag) {
    boolean given = tag != ValueTags.LACKING;
    if (count != null) {
      long units = given ? count.atLeast(draft, leaf.units(tag)) : count.atLeast(draft, 0);
      if (units < 0 || units > Layout.LARGEST_RECORD) {
        throw UnfitRecordException.contradiction(
            field, "is " + field.spelling() + ", but " + count.show());
      }
      return leaf.bitsOf(units);
    }
    if (draft.length >= 0) {
      return leaf.bitsOf(leaf.unitsIn(Math.max(0, draft.length - at)));
    }
    draft.recall(field, at);
    long saved = leaf.bitsOf(leaf.unitsIn(draft.saved.extent(at)));
    if (!given) {
      return saved;
    }
    int mark = draft.in.position();
    boolean kept = saved > 0 && leaf.holds(tag, draft.saved.bits, at, saved);
    draft.in.seek(mark);
    return kept ? saved : leaf.bitsOf(leaf.units(tag));
  }
}
