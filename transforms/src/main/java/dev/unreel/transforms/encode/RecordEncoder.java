package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.Residue.Piece;
import dev.unreel.transforms.encode.Residue.Place;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the records of one layout. An instance serves one thread.
 *
 * <pre>{@code
 * RecordEncoder encoder = RecordEncoder.of(descriptor.layout());
 * long bits = encoder.encode(avro, from, to, out);
 * }</pre>
 *
 * <p>Records must have the layout's own schema; {@code RecordAdapter} takes any other.
 */
public final class RecordEncoder {
  /** The length of a record that ends with the redefinition that it has. */
  public static final long USED = -1;

  /** The length of a record that has the room of all its fields. */
  public static final long WHOLE = -2;

  final EncodeState state;
  final Residue residues;
  private final Layout layout;
  private final WriterCompiler compiler;
  private final OccurrenceWriter root;
  private final List<Integer> kinds;
  private final EarlierKinds earlierKinds;

  private final boolean readsBack;
  private final RecordDecoder decoder;
  private final DecodedValuesCheck readBack;
  private final AvroBuffer decoded = new AvroBuffer();
  private @Nullable Equation lengthField;
  private Consumer<BitBuffer> finisher = record -> {};
  private int consumed;

  private RecordEncoder(Layout layout, boolean quick, boolean tagged) {
    this.layout = layout;

    state = new EncodeState(layout, tagged);
    compiler = new WriterCompiler(layout, state, quick);
    root = compiler.record();
    readsBack = compiler.needsReadingBack();
    state.hasFormulas = compiler.hasFormulas();
    residues = new Residue(layout, state.initialValues);
    kinds =
        layout.fields().stream()
            .map(field -> KindCondition.kind(field.options().when()))
            .distinct()
            .toList();
    earlierKinds = new EarlierKinds(layout);
    decoder = RecordDecoder.of(layout);
    readBack = new DecodedValuesCheck(layout, state, compiler::storage);
    Arrays.fill(state.origins, EncodeState.Origin.FILLER);
  }

  public static RecordEncoder of(Layout layout) {
    return new RecordEncoder(layout, layout.allowsFastPaths(), false);
  }

  /** An encoder with no fast paths: slow, and the reference for the other. */
  static RecordEncoder generic(Layout layout) {
    return new RecordEncoder(layout, false, false);
  }

  /**
   * An encoder of Avro binary in which every field and element has one of the {@link ValueTags}.
   */
  public static RecordEncoder tagged(Layout layout) {
    return new RecordEncoder(layout, layout.allowsFastPaths(), true);
  }

  /** Gives records so many bits from now on, or {@link #USED} (the default), or {@link #WHOLE}. */
  public void setLength(long bits) {
    state.length = bits;
    state.kindLengths = null;
  }

  /** As {@link #setLength}, with a length for each kind of record, by its index. */
  public void setLengths(long[] bits) {
    state.kindLengths = bits.clone();
  }

  /**
   * Says how a descriptor tells the layout's kinds apart. Until then, a record is refused if any
   * earlier kind's {@code when} holds for it, though in a sequence that does no harm.
   */
  public void setKinds(Kinds described) {
    earlierKinds.narrowTo(described);
  }

  /**
   * Says that a record's own fields give its length in bits. If the data lacks the field, it is
   * worked out; otherwise the record takes that length.
   */
  public void setLengthFormula(Formula bits) {
    state.hasFormulas = true;
    lengthField = compiler.equation(bits, layout.record());
  }

  /** With false, a null is stored as reading takes one, whatever {@code null-as} says. */
  public void setFollowsNullAs(boolean follows) {
    state.nulls.followsNullAs = follows;
  }

  /** Sets a last step for each record, which may lengthen it, or refuse it before it is counted. */
  public void setFinisher(Consumer<BitBuffer> last) {
    finisher = last;
  }

  /**
   * Appends to {@code out} the record whose Avro binary starts at index {@code from}.
   *
   * @return its length in bits
   * @throws UnfitRecordException if it cannot be encoded; then nothing is written or counted
   */
  public long encode(byte[] avro, int from, int to, BitBuffer out) {
    return encode(avro, from, to, null, out);
  }

  /** As {@link #encode(byte[], int, int, BitBuffer)}, restoring what a {@link Residue} holds. */
  public long encode(byte[] avro, int from, int to, byte @Nullable [] residue, BitBuffer out) {
    BitBuffer record = draft(avro, from, to, residue);
    out.append(record.array(), 0, record.size());
    return record.size();
  }

  /** The same, in a buffer that the next record reuses. */
  public BitBuffer draft(byte[] avro, int from, int to, byte @Nullable [] residue) {
    Map<Place, Piece> pieces = residue == null ? Map.of() : residues.read(residue);
    state.ignoresInitialValues = residue != null && Residue.isOfFirstVersion(residue);
    Piece whole = residue == null ? null : pieces.get(Place.START);
    if (whole != null && kinds.stream().anyMatch(kind -> isUnedited(whole, kind, avro, from, to))) {
      state.bits.setSize(0);
      state.bits.append(whole.data(), 0, whole.bits());
      state.remarks.reset(0);
    } else {
      try {
        state.bits.setSize(writeChecked(avro, from, to, pieces));
      } catch (UncheckedIOException malformedText) {
        String reason = Objects.requireNonNull(malformedText.getCause()).getMessage();
        throw UnfitRecordException.damaged(String.valueOf(reason));
      }
    }
    if (residue != null && residue.length == 0 && residues.isRevised()) {
      state.remarks.note(0, Remark.NULL_RESIDUE);
    }
    finisher.accept(state.bits);
    state.remarks.commit(0);
    return state.bits;
  }

  private long writeChecked(byte[] avro, int from, int to, Map<Place, Piece> pieces) {
    long bits = write(avro, from, to, pieces, false);
    if ((readsBack || state.deferred != null) && disagreement(from, bits) != null) {
      // A field may have overwritten bits that it takes as padding, and an earlier one does not.
      int noted = state.remarks.mark();
      bits = write(avro, from, to, pieces, true);
      state.remarks.reset(noted);
      UnfitRecordException fault = disagreement(from, bits);
      if (fault != null) {
        throw fault;
      }
    }
    if (kinds.size() > 1 && state.kind == KindCondition.NONE && pieces.isEmpty()) {
      throw UnfitRecordException.contradiction(
          layout.record(), "has the fields of no kind of record");
    }
    if (state.kind >= 0) {
      earlierKinds.check(state.kind, state.bits.array(), bits);
    }
    return bits;
  }

  /** The index after the Avro binary of the last record that was encoded. */
  public int consumed() {
    return consumed;
  }

  /** The index of the kind of the last record that was encoded, or {@link KindCondition#NONE}. */
  public int kind() {
    return state.kind;
  }

  /** The remarks on the records that were encoded since the last call. */
  public RemarkCounts takeRemarks() {
    return state.remarks.take();
  }

  /** Makes one pass over a record, tests nothing, and gives its length. */
  long write(byte[] avro, int from, int to, Map<Place, Piece> pieces, boolean again) {
    state.in.reset(avro, from, to);
    state.saved.begin(pieces);
    state.begin(again);
    if (readsBack) {
      Arrays.fill(state.origins, EncodeState.Origin.FILLER);
    }
    Piece whole = pieces.isEmpty() ? null : state.saved.recall(Place.START, 0);
    long end;
    try {
      end = root.write(state, 0, ValueTags.VALUE);
    } catch (IndexOutOfBoundsException e) {
      throw UnfitRecordException.damaged("the record's Avro data ends before its fields do");
    }
    consumed = state.in.position();
    long usual = usualLength(end);
    Piece tail = pieces.isEmpty() ? null : state.saved.recall(Place.END, usual);
    long bits = tail == null ? usual : usual - tail.before() + tail.bits();
    bits = whole == null ? bits : whole.bits();
    bits = state.length < 0 ? Math.max(bits, state.valueEnd) : bits;
    if (bits < state.valueEnd) {
      throw UnfitRecordException.contradiction(
          layout.record(), "needs " + state.valueEnd + " bits, but its length is " + bits);
    }
    if (lengthField != null && lengthField.atLeast(state, bits) != bits) {
      bits = lengthField.value();
      if (bits < state.valueEnd) {
        throw UnfitRecordException.contradiction(
            layout.record(),
            "needs " + state.valueEnd + " bits, but in bits " + lengthField.show());
      }
    }
    state.nulls.settle(state);
    state.close(usual, bits);
    return bits;
  }

  private long usualLength(long end) {
    return state.length >= 0
        ? state.length
        : Math.max(state.high, state.length == WHOLE ? end : state.reach);
  }

  private boolean isUnedited(Piece whole, int kind, byte[] avro, int from, int to) {
    state.setKind(kind);
    try {
      decode(whole.data(), whole.bits());
    } catch (InvalidRecordException e) {
      return false;
    }
    consumed = from + decoded.size();
    return !state.tagged
        && consumed <= to
        && Arrays.equals(avro, from, consumed, decoded.array(), 0, decoded.size());
  }

  /** Why the new record does not read back as the values that were given, or null if it does. */
  private @Nullable UnfitRecordException disagreement(int from, long bits) {
    try {
      decode(state.bits.array(), bits);
      if (state.tagged
          || !Arrays.equals(state.in.array(), from, consumed, decoded.array(), 0, decoded.size())) {
        state.in.seek(from);
        readBack.compare(decoded);
      }
      return null;
    } catch (UnfitRecordException e) {
      return e;
    } catch (InvalidRecordException e) {
      Fault fault = e.fault();
      String reason = "the record could not be read back: " + fault.reason();
      Fault contradiction =
          new Fault(
              Fault.Kind.CONTRADICTION,
              fault.field(),
              fault.fieldBitOffset(),
              reason,
              fault.found());
      return state.deferred != null ? state.deferred : UnfitRecordException.of(contradiction);
    }
  }

  private void decode(byte[] data, long bits) {
    decoded.setSize(0);
    decoder.decode(data, 0, bits, state.kind, decoded);
  }
}
