package dev.unreel.transforms.decode;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the records of one layout. An instance serves one thread.
 *
 * <pre>{@code
 * RecordDecoder decoder = RecordDecoder.of(descriptor.layout());
 * GenericRecord record = decoder.decode(bytes);
 * }</pre>
 */
public final class RecordDecoder {
  private final FieldReader root;
  private final DecodeState state;
  private final GenericDatumReader<GenericRecord> avro;
  private final AvroBuffer scratch = new AvroBuffer();
  private final RecordChecks checks;
  private final RemarkPolicy policy;
  private @Nullable BinaryDecoder binary;
  private long decoded;

  private RecordDecoder(Layout layout, RemarkPolicy policy, boolean quick) {
    ValueReaders values = new ValueReaders(quick, layout.machine().charset());
    FieldReader whole = new ReaderCompiler(layout, values).record();
    this.policy = policy;
    root = quick ? VariantReader.of(whole, layout) : whole;
    checks = new RecordChecks(layout);
    state = new DecodeState(layout);
    avro = new GenericDatumReader<>(AvroTypes.of(layout));
  }

  public static RecordDecoder of(Layout layout) {
    return of(layout, RemarkPolicy.DEFAULT);
  }

  /** A decoder for which a record is invalid if it has a remark that the policy rejects. */
  public static RecordDecoder of(Layout layout, RemarkPolicy policy) {
    return new RecordDecoder(layout, policy, layout.allowsFastPaths());
  }

  /** A decoder with no fast paths: slow, and the reference for the other. */
  public static RecordDecoder generic(Layout layout) {
    return new RecordDecoder(layout, RemarkPolicy.DEFAULT, false);
  }

  /**
   * Appends the record in {@code bits} bits of {@code data} to {@code out}, as Avro binary.
   *
   * @throws InvalidRecordException if it is invalid; then nothing is written or counted
   */
  public void decode(byte[] data, long at, long bits, AvroBuffer out) {
    decode(data, at, bits, bits, KindCondition.OPEN, out);
  }

  /**
   * As {@link #decode(byte[], long, long, AvroBuffer)}, for a record of the kind with this index.
   */
  public void decode(byte[] data, long at, long bits, int kind, AvroBuffer out) {
    decode(data, at, bits, bits, kind, out);
  }

  /** The same, for a record that had {@code storedBits} before its framing filled it out. */
  public void decode(byte[] data, long at, long bits, long storedBits, int kind, AvroBuffer out) {
    int mark = out.size();
    state.kind = kind;
    state.begin(data, at, bits, out);
    try {
      root.read(state, at);
      checks.check(state, storedBits);
      state.commit(policy);
    } catch (InvalidRecordException e) {
      out.setSize(mark);
      throw e;
    }
    decoded++;
  }

  /**
   * The record in {@code bits} bits of {@code data}.
   *
   * @throws InvalidRecordException if it is invalid
   */
  public GenericRecord decode(byte[] data, long at, long bits) {
    scratch.setSize(0);
    decode(data, at, bits, scratch);
    binary = DecoderFactory.get().binaryDecoder(scratch.array(), 0, scratch.size(), binary);
    try {
      return avro.read(null, binary);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The record that fills an array. */
  public GenericRecord decode(byte[] record) {
    return decode(record, 0, record.length * 8L);
  }

  /** The remarks on the records that were decoded since the last call. */
  public RemarkCounts takeRemarks() {
    RemarkCounts counted = state.remarks.take();
    checks.addTo(counted, decoded);
    decoded = 0;
    return counted;
  }
}
