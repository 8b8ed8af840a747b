package dev.unreel.pipelines.sink;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** A writer that takes records as objects, which is slower than taking their Avro binary. */
public abstract class GenericSinkWriter<R extends Serializable> implements SinkWriter<R> {
  private final GenericDatumReader<GenericRecord> reader;
  private @Nullable BinaryDecoder in;

  protected GenericSinkWriter(Table table) {
    reader = new GenericDatumReader<>(table.schema());
  }

  /** Writes a record, which it may keep. Decimals, dates and times are in Avro's stored forms. */
  protected abstract void write(GenericRecord record) throws IOException;

  @Override
  public final void write(byte[] avro, int length) throws IOException {
    in = DecoderFactory.get().binaryDecoder(avro, 0, length, in);
    write(reader.read(null, in));
  }
}
