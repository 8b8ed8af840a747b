package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.scalar.ValueReader;
import java.util.function.LongSupplier;

/**
 * Reads formulas and single fields in a record that is still being put together, just as the
 * decoder will. The record starts at bit 0. An instance serves one thread.
 */
public final class RecordProbe {
  /** What a formula gives if it uses a field that is null or invalid. */
  public static final long NULL = IntegerTerm.NULL;

  /** The position of a field that the record does not have. */
  public static final long ABSENT = DecodeState.ABSENT;

  private final BitBuffer record;
  private final DecodeState state;
  private final TermCompiler terms;
  private final AvroBuffer scratch = new AvroBuffer();

  /** Reads one field. */
  public interface FieldValue {
    /** Appends the value in {@code room} bits from {@code at}; false if it is unset or invalid. */
    boolean read(BitBuffer bits, long at, long room, AvroBuffer out);
  }

  public RecordProbe(Layout layout, BitBuffer record) {
    this.record = record;
    this.state = new DecodeState(layout);
    this.terms = new TermCompiler(layout);
  }

  /** Says where the latest occurrence of a field lies. */
  public void place(int field, long at) {
    state.positions[field] = at;
  }

  /** Says which kind the record is of. */
  public void setKind(int index) {
    state.kind = index;
  }

  /** Where a formula that names this field looks for it. */
  public long position(Field field, boolean inPlace) {
    return state.position(field, inPlace);
  }

  public LongSupplier compile(Formula formula, Field owner) {
    IntegerTerm term = terms.compile(formula, owner);
    return () -> {
      scratch.setSize(0);
      state.begin(record.array(), 0, record.size(), scratch);
      try {
        return term.evaluate(state);
      } catch (InvalidRecordException e) {
        return NULL;
      }
    };
  }

  /** Reads a field's bits, wherever its options find them, with this reader. */
  public FieldValue compile(Field field, ValueReader value) {
    FieldBits source = terms.bits(field);
    return (bits, at, room, out) -> {
      state.begin(bits.array(), 0, bits.size(), out);
      try {
        return source.append(state, at, room, value);
      } catch (InvalidRecordException e) {
        return false;
      }
    };
  }
}
