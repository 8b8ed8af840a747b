package dev.unreel.pipelines.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;

/**
 * Writes an Avro container file. The records are Avro binary already, so a block is just a run of
 * them; Avro's own writer would copy each three times on its way.
 */
final class AvroFileWriter implements RecordWriter {
  private static final int BLOCK_BYTES = 1 << 18;

  private final AvroCodec codec;
  private final OutputStream out;
  private final byte[] sync = new byte[DataFileConstants.SYNC_SIZE];
  private final AvroBuffer block = new AvroBuffer();
  private final AvroBuffer compressed = new AvroBuffer();

  /** What goes before the next block: at first the file's header, and then a marker. */
  private final AvroBuffer head = new AvroBuffer();

  private int records;

  AvroFileWriter(Schema schema, AvroCodec codec, OutputStream out) {
    this.codec = codec;
    this.out = out;
    ThreadLocalRandom.current().nextBytes(sync);
    head.writeFixed(DataFileConstants.MAGIC, 0, DataFileConstants.MAGIC.length);
    head.writeLong(2);
    for (String text :
        List.of(
            DataFileConstants.SCHEMA, schema.toString(), DataFileConstants.CODEC, codec.avroName)) {
      head.writeBytes(text.getBytes(UTF_8));
    }
    head.writeLong(0);
    head.writeFixed(sync, 0, sync.length);
  }

  @Override
  public void write(byte[] avro, int length) throws IOException {
    block.writeFixed(avro, 0, length);
    // Records may take no bytes at all.
    if (++records == BLOCK_BYTES || block.size() >= BLOCK_BYTES) {
      writeBlock();
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      if (records > 0) {
        writeBlock();
      }
      out.write(head.array(), 0, head.size());
    }
  }

  private void writeBlock() throws IOException {
    AvroBuffer stored = codec.compress(block, compressed);
    head.writeLong(records);
    head.writeLong(stored.size());
    out.write(head.array(), 0, head.size());
    out.write(stored.array(), 0, stored.size());
    head.setSize(0);
    head.writeFixed(sync, 0, sync.length);
    block.setSize(0);
    records = 0;
  }
}
