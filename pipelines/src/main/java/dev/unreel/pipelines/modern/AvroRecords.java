package dev.unreel.pipelines.modern;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.Source;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.adapt.FieldMap;
import dev.unreel.transforms.adapt.RecordAdapter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.SeekableInput;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** An Avro container file. A piece is a run of its blocks. */
public record AvroRecords(Input input) implements ModernSource.Records {
  /** Whether a file starts as an Avro container does. */
  public static boolean starts(byte[] start) {
    int length = DataFileConstants.MAGIC.length;
    return start.length >= length
        && Arrays.equals(start, 0, length, DataFileConstants.MAGIC, 0, length);
  }

  static AvroRecords of(Input input, Descriptor descriptor) throws IOException {
    AvroRecords file = new AvroRecords(input);
    Fit.require(
        RecordAdapter.forFiles(descriptor, FieldMap.BY_NAME).check(file.schema()), input.name());
    return file;
  }

  /** The schema of its records. */
  public Schema schema() throws IOException {
    try (ByteReader in = ByteReader.open(input)) {
      Schema schema = reader(in).getSchema();
      if (schema.getType() != Schema.Type.RECORD) {
        throw new IOException(
            input.name() + " holds values of type " + schema.getName() + ", not records");
      }
      return schema;
    }
  }

  @Override
  public void plan(long splitBytes, Consumer<Source.Piece> pieces) throws IOException {
    try (ByteReader in = ByteReader.open(input)) {
      DataFileReader<GenericRecord> reader = reader(in);
      long start = reader.previousSync();
      long before = 0;
      long count = 0;
      while (reader.hasNext()) {
        count += reader.getBlockCount();
        reader.nextBlock();
        if (reader.previousSync() - start >= splitBytes) {
          pieces.accept(new Blocks(this, start, before, count));
          start = reader.previousSync();
          before += count;
          count = 0;
        }
      }
      // Avro's reader takes a file that is cut short for one that has ended.
      if (reader.previousSync() != in.size()) {
        throw damaged("it ends inside a block, after %,d records".formatted(before + count), null);
      }
      pieces.accept(new Blocks(this, start, before, count));
    } catch (AvroRuntimeException e) {
      throw damaged(String.valueOf(e.getMessage()), e);
    }
  }

  private DataFileReader<GenericRecord> reader(ByteReader in) throws IOException {
    if (!in.canSeek()) {
      throw new IOException(
          input.name() + " is an Avro file inside a compressed one\n  hint    decompress it first");
    }
    try {
      return new DataFileReader<>(new Seeker(in), new GenericDatumReader<>());
    } catch (IOException | AvroRuntimeException e) {
      throw damaged(String.valueOf(e.getMessage()), e);
    }
  }

  IOException damaged(String problem, @Nullable Exception cause) {
    return new IOException(
        input.name()
            + " is not a sound Avro file: "
            + problem
            + "\n  hint    copy it again from its source",
        cause);
  }

  /**
   * The {@code count} records that follow {@code before} others, from the block at {@code start}.
   */
  private record Blocks(AvroRecords file, long start, long before, long count)
      implements Source.Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      try (ByteReader in = ByteReader.open(file.input())) {
        DataFileReader<GenericRecord> reader = file.reader(in);
        Fit.warnOfUnused(
            writer.encoder().adapter().check(reader.getSchema()), file.input().name(), writer);
        reader.seek(start);
        BlockEncoder encoder = new BlockEncoder(file, reader.getSchema(), writer);
        for (long number = before; number < before + count; ) {
          if (!reader.hasNext()) {
            throw file.damaged("it ends after %,d records".formatted(number), null);
          }
          long records = reader.getBlockCount();
          ByteBuffer block = reader.nextBlock();
          int at = block.arrayOffset() + block.position();
          encoder.encode(block.array(), at, at + block.remaining(), number, records);
          number += records;
        }
      }
    }

    @Override
    public long mostRecords() {
      return count;
    }
  }

  private record Seeker(ByteReader in) implements SeekableInput {
    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long tell() {
      return in.position();
    }

    @Override
    public long length() {
      return in.size();
    }

    @Override
    public int read(byte[] target, int from, int count) throws IOException {
      int read = in.read(target, from, count);
      return read == 0 && count > 0 ? -1 : read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
