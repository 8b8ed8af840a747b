package dev.unreel.transforms.record;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Decodes and encodes one record at a time, as {@code Decode} and {@code Encode} do in a pipeline.
 * The descriptor's {@code storage} plays no part. An instance serves one thread.
 *
 * <pre>{@code
 * RecordCodec codec = RecordCodec.of(descriptor);
 * GenericRecord record = codec.decode(bytes);
 * byte[] again = codec.encode(record);
 * }</pre>
 *
 * <p>A record that is invalid, or does not fit, raises {@link BadRecordException}. The codec can
 * then go on with the next.
 */
public final class RecordCodec {
  private final Descriptor descriptor;
  private final OutputDecoder decoder;
  private final GenericDatumReader<GenericRecord> reader;
  private final RemarkCounts remarks = new RemarkCounts();
  private @Nullable RecordAdapter adapter;
  private @Nullable Schema checked;

  private RecordCodec(Descriptor descriptor) {
    this.descriptor = descriptor;
    this.decoder = new OutputDecoder(descriptor);
    this.reader = new GenericDatumReader<>(descriptor.avroSchema());
  }

  /**
   * A codec for this descriptor's records.
   *
   * @throws IllegalArgumentException if it makes anything depend on a record's place in a file
   */
  public static RecordCodec of(Descriptor descriptor) {
    SourceRecord.requireNoPlace(descriptor, "RecordCodec");
    return new RecordCodec(descriptor);
  }

  /** Decodes the record that fills an array, as {@link #decode(byte[], long, long)} does. */
  public GenericRecord decode(byte[] record) {
    return decode(record, 0, record.length * 8L);
  }

  /**
   * Decodes the record in some bits of an array. Bit 0 is the high bit of the first byte.
   *
   * @throws IllegalStateException if the descriptor's filters or {@code each} make other than one
   *     record of it
   */
  public GenericRecord decode(byte[] data, long bitOffset, long bitLength) {
    List<GenericRecord> records = decodeAll(data, bitOffset, bitLength);
    if (records.size() != 1) {
      String what = "%s makes %d records of this one".formatted(descriptor.name(), records.size());
      throw new IllegalStateException(
          Diagnostic.of(what, "with a filter or 'each', use decodeAll").toString());
    }
    return records.get(0);
  }

  /**
   * All that a record gives: nothing if it is filtered out, and perhaps more under {@code each}.
   */
  public List<GenericRecord> decodeAll(byte[] data, long bitOffset, long bitLength) {
    Objects.checkFromIndexSize(bitOffset, bitLength, data.length * 8L);
    List<GenericRecord> records = new ArrayList<>();
    OutputDecoder.Sink sink =
        new OutputDecoder.Sink() {
          @Override
          public void record(int output, AvroBuffer avro) throws IOException {
            records.add(
                reader.read(
                    null, DecoderFactory.get().binaryDecoder(avro.array(), 0, avro.size(), null)));
          }

          @Override
          public void reject(Reject reject) {
            throw new BadRecordException(reject);
          }
        };
    try {
      decoder.decode(SourceRecord.of(data, bitOffset, bitLength), sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return records;
  }

  /**
   * Encodes a record of any schema whose fields have the descriptor's names. If it ends inside a
   * byte, it is filled out with zeros.
   *
   * @throws IllegalArgumentException if its schema lacks a field, or has one that cannot convert
   */
  public byte[] encode(GenericRecord record) {
    if (!record.getSchema().equals(checked)) {
      adapter().check(record.getSchema()).requireNoProblems(descriptor);
      checked = record.getSchema();
    }
    return encoded(record);
  }

  /**
   * As {@link #encode(GenericRecord)}. A group is a map or dotted names, and an array a list. A key
   * that it lacks counts as null.
   */
  public byte[] encode(Map<String, ?> record) {
    return encoded(record);
  }

  /** How often each remark, such as {@code inexact} or {@code rounded}, has been made so far. */
  public Map<String, Long> remarks() {
    remarks.addAll(decoder.takeTotals().remarks());
    if (adapter != null) {
      remarks.addAll(adapter.encoder().takeRemarks());
    }
    return remarks.totals();
  }

  private RecordAdapter adapter() {
    if (adapter == null) {
      adapter = RecordAdapter.forLoneRecords(descriptor);
    }
    return adapter;
  }

  private byte[] encoded(Object record) {
    BitBuffer bits = new BitBuffer();
    try {
      adapter().encode(record, bits);
    } catch (UnfitRecordException e) {
      throw new BadRecordException(e.fault());
    }
    return bits.toByteArray();
  }
}
