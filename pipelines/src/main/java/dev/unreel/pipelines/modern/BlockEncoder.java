package dev.unreel.pipelines.modern;

import dev.unreel.connector.write.FileEncoder;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.WriteReject;
import dev.unreel.transforms.adapt.RecordText;
import dev.unreel.transforms.avro.AvroLimits;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;

/** Encodes the records in the blocks of an Avro file, straight from their bytes where it can. */
final class BlockEncoder {
  private final AvroRecords file;
  private final Schema schema;
  private final PieceWriter writer;
  private final GenericDatumReader<GenericRecord> objects;

  BlockEncoder(AvroRecords file, Schema schema, PieceWriter writer) {
    this.file = file;
    this.schema = schema;
    this.writer = writer;
    this.objects = new GenericDatumReader<>(schema);
  }

  /** Encodes a block of {@code count} records, which follow {@code before} others in the file. */
  void encode(byte[] block, int from, int to, long before, long count) throws IOException {
    int at = from;
    for (long number = before + 1; number <= before + count; number++) {
      int end = writer.put(schema, block, at, to);
      at = end != FileEncoder.UNUSUAL ? end : encodeAsObject(block, at, to, number);
    }
    if (at != to) {
      throw file.damaged("the block goes on after record %,d".formatted(before + count), null);
    }
  }

  /** The slow way, which tells damage from an unfit value, and can show a record. */
  private int encodeAsObject(byte[] block, int at, int to, long number) throws IOException {
    int end;
    GenericRecord record;
    try {
      end = AvroLimits.end(schema, block, at, to);
      record = objects.read(null, DecoderFactory.get().binaryDecoder(block, at, end - at, null));
    } catch (IOException | RuntimeException e) {
      throw file.damaged("record %,d cannot be read (%s)".formatted(number, e.getMessage()), e);
    }
    String name = file.input().name();
    writer.put(
        record, fault -> new WriteReject(name, "record", number, fault, RecordText.of(record)));
    return end;
  }
}
