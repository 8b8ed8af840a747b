package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.FieldLinks;
import dev.unreel.transforms.decode.RecordProbe;
import dev.unreel.transforms.decode.RemarkLog;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of the record that is being encoded. It starts at bit 0 of {@link #bits}. */
final class EncodeState {
  /** Where the bits of a field's latest occurrence came from. */
  enum Origin {
    FILLER,
    /** Worked out from other fields. */
    DERIVED,
    /** From the residue, since the value has not been edited since it was read. */
    KEPT,
    DATA
  }

  final AvroInput in = new AvroInput();
  final BitBuffer bits = new BitBuffer();
  final BitBuffer spare = new BitBuffer();

  /** For {@link ElementaryStorage}: a value that is stored by itself, and two that are compared. */
  final BitBuffer alone = new BitBuffer();

  final AvroBuffer found = new AvroBuffer();
  final AvroBuffer wanted = new AvroBuffer();
  final FieldLinks links;
  final SavedBits saved = new SavedBits();
  final RecordProbe probe;
  final RemarkLog remarks;
  final Filler filler;
  final InitialValues initialValues;
  final NullWriter nulls;

  /** Whether the residue is of the first version, which assumes that VALUE clauses fill nothing. */
  boolean ignoresInitialValues;

  /** Whether every field and element of the input has one of the {@link ValueTags}. */
  final boolean tagged;

  /** Whether anything asks where a field lies, or where its bits came from. */
  boolean hasFormulas;

  /** By id, for the fields that formulas use. */
  final Origin[] origins;

  /** By id, the fields of which some occurrence was worked out from others. */
  final BitSet derived = new BitSet();

  /** The element that is being written of each array, outermost first. */
  final int[] indices;

  int depth;

  /** The index of the kind whose group the data has. */
  int kind = KindCondition.NONE;

  /** The length that the record must have, or a negative number. */
  long length = RecordEncoder.USED;

  /** If not null, what {@link #length} becomes once the kind is known. */
  long @Nullable [] kindLengths;

  /**
   * If not null, collects the runs of bits as they are written. Values that do not fit are then
   * passed over.
   */
  @Nullable List<BitRun> bitRuns;

  /** The first value that did not fit, which another field of the same bits may yet provide. */
  @Nullable UnfitRecordException deferred;

  /** While runs of bits are collected, the places of the values that did not fit. */
  final Set<Residue.Place> unfit = new HashSet<>();

  /** Whether two values may have the same bits. */
  boolean overlapped;

  /** The end of the furthest run of bits, of the furthest value, and of room that must be kept. */
  long high;

  long valueEnd;
  long reach;

  /** The bits before this are those of an earlier pass. */
  private long floor;

  /** The indices in the input of the values that the residue did not provide. */
  private final BitSet edited = new BitSet();

  private final Field record;

  EncodeState(Layout layout, boolean tagged) {
    this.tagged = tagged;
    record = layout.record();
    links = new FieldLinks(layout);
    probe = new RecordProbe(layout, bits);
    remarks = new RemarkLog(layout);
    filler = new Filler(layout);
    initialValues = new InitialValues(layout, filler);
    nulls = new NullWriter(layout);
    origins = new Origin[layout.fields().size()];
    indices = new int[origins.length];
  }

  /** Starts a pass over the input; {@code again} keeps the bits of the last. */
  void begin(boolean again) {
    if (!again) {
      bits.setSize(0);
      remarks.reset(0);
      deferred = null;
    }
    floor = bits.size();
    high = 0;
    valueEnd = 0;
    reach = 0;
    depth = 0;
    setKind(KindCondition.NONE);
    overlapped = false;
    edited.clear();
    derived.clear();
    nulls.begin();
  }

  void setKind(int index) {
    kind = index;
    probe.setKind(index);
    if (kindLengths != null) {
      length = index < 0 ? RecordEncoder.USED : kindLengths[index];
    }
  }

  /** Takes the tag of the next value from the input, if it is {@code present}. */
  int tag(boolean present) {
    long tag = present ? in.readLong() : ValueTags.VALUE;
    if (tag < ValueTags.NULL || tag > (tagged ? ValueTags.LACKING : ValueTags.VALUE)) {
      throw UnfitRecordException.damaged("the record's Avro data has no union branch " + tag);
    }
    return (int) tag;
  }

  /** Notes a field that a run wrote: a value with this end, or filler if that is 0. */
  void wrote(Field field, long at, long end) {
    valueEnd = Math.max(valueEnd, end);
    if (hasFormulas) {
      probe.place(field.id(), at);
      origins[field.id()] = field.isOutput() ? Origin.DATA : Origin.FILLER;
    }
  }

  /** Lays out what the residue has for a field that starts here. */
  void recall(Field field, long at) {
    if (!saved.isEmpty()) {
      saved.recall(place(field), at);
    }
  }

  /**
   * Takes the bits of a field into the record, with any room before them.
   *
   * @return the first of them that nothing has been written to
   */
  long open(Field field, long at, long count, BitRun.Content content) {
    long end = at + count;
    long fresh = Math.max(high, floor);
    extend(end);
    recall(field, at);
    if (bitRuns != null) {
      if (at > high) {
        bitRuns.add(new BitRun(place(field), at, high, at, BitRun.Content.NOTHING));
      }
      bitRuns.add(new BitRun(place(field), at, at, end, content));
    }
    if (at > fresh && at - fresh >= field.alignment()) {
      filler.room(bits.array(), fresh, at);
    }
    restore(fresh, end);
    if (content == BitRun.Content.VALUE) {
      overlapped |= at < valueEnd;
      valueEnd = Math.max(valueEnd, end);
    }
    high = Math.max(high, end);
    return Math.min(end, Math.max(fresh, at));
  }

  /** Notes that a joined field is given, which has no bits of its own. */
  void join(Field field) {
    if (bitRuns != null) {
      bitRuns.add(new BitRun(place(field), high, high, high, BitRun.Content.JOIN));
    }
  }

  /** Ends the record after {@code end} bits, where it would have ended at {@code usual}. */
  void close(long usual, long end) {
    long fresh = Math.max(high, floor);
    extend(end);
    if (end > fresh) {
      filler.room(bits.array(), fresh, end);
      restore(fresh, end);
    }
    if (bitRuns != null) {
      bitRuns.add(
          new BitRun(Residue.Place.END, usual, Math.min(high, end), end, BitRun.Content.NOTHING));
    }
  }

  void restore(long from, long to) {
    if (!saved.isEmpty()) {
      saved.restore(from, to, bits.array());
    }
  }

  /** Makes sure that the record has so many bits. */
  void extend(long end) {
    if (end > Layout.LARGEST_RECORD) {
      throw UnfitRecordException.contradiction(record, "would be larger than 64 MiB");
    }
    if (end > bits.size()) {
      bits.setSize(end);
    }
  }

  void defer(Field field, UnfitRecordException fault) {
    deferred = deferred == null ? fault : deferred;
    if (bitRuns != null) {
      unfit.add(place(field));
    }
  }

  void markEdited(int index) {
    if (!saved.isEmpty()) {
      edited.set(index);
    }
  }

  /** Whether the residue provided every value in this part of the input. */
  boolean isUnedited(int from, int to) {
    int next = edited.nextSetBit(from);
    return !saved.isEmpty() && (next < 0 || next >= to);
  }

  private Residue.Place place(Field field) {
    return new Residue.Place(field.id(), Arrays.stream(indices, 0, depth).boxed().toList());
  }
}
