package dev.unreel.pipelines.write.source;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroSkipper;
import java.io.IOException;
import org.apache.avro.Schema;

/** A part in Avro. Its bytes are copied as they are, unless a tool has changed its schema. */
final class AvroPartReader implements PartReader {
  private final AvroFile file;
  private final ExactValues values;
  private final boolean same;
  private final AvroSkipper skipper;
  private final AvroInput block = new AvroInput();
  private long left;
  private long number;

  AvroPartReader(AvroFile file, Schema schema) {
    this.file = file;

    this.same = file.schema().equals(schema);
    this.skipper = AvroSkipper.of(schema);
    this.values = new ExactValues(schema);
    values.requireFields(file.schema());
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
      values.writeAvro(file.record(block, number), out);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
