package dev.unreel.pipelines.lossless;

import dev.unreel.pipelines.write.source.AvroFile;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroSkipper;
import java.io.IOException;
import org.apache.avro.Schema;

/** An Avro file. Its records are copied as they are if it still has their first schema. */
final class AvroPartReader implements PartReader {
  private final AvroFile file;
  private final Schema schema;
  private final boolean same;
  private final AvroSkipper skipper;
  private final AvroInput block = new AvroInput();
  private long left;
  private long number;

  AvroPartReader(AvroFile file, Schema schema) {
    this.file = file;
    this.schema = schema;
    this.same = file.schema().equals(schema);
    this.skipper = AvroSkipper.of(schema);
    for (Schema.Field field : schema.getFields()) {
      if (file.schema().getField(field.name()) == null) {
        throw new IllegalArgumentException("the part has no field " + field.name());
      }
    }
  }

  @Override
  public boolean next(AvroBuffer out) throws IOException {
    while (left == 0) {
      file.requireEnd(block, number);
      if (!file.next()) {
        return false;
      }
      left = file.count();
      block.reset(file.block().array(), 0, file.block().size());
    }
    left--;
    number++;
    if (same) {
      int from = block.position();
      skipper.skip(block);
      out.writeFixed(block.array(), from, block.position() - from);
    } else {
      ExactValues.record(schema, ExactValues.plain(file.schema(), file.record(block, number)), out);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
