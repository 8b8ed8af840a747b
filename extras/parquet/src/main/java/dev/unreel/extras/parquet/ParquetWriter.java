package dev.unreel.extras.parquet;

import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.schemas.error.UnreelException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/** Writes one Parquet file, a row group at a time. */
final class ParquetWriter implements RecordWriter {
  /** Counted as Avro binary, which bounds the memory that a worker needs. */
  private static final long ROW_GROUP_BYTES = 64L << 20;

  private final ParquetProperties properties = ParquetProperties.builder().build();
  private final ParquetColumns.Column root;
  private final MessageType type;
  private final ParquetFileWriter file;
  private BinaryDecoder in = DecoderFactory.get().binaryDecoder(new byte[0], null);
  private @Nullable RowGroup group;

  ParquetWriter(Schema schema, OutputStream out) throws IOException {
    ParquetColumns.Column fields = ParquetColumns.of(schema);
    if (fields == null) {
      out.close();
      throw new UnreelException("Parquet cannot hold records with no field", "select a field");
    }
    root = fields;
    type = new MessageType(schema.getName(), root.type().asGroupType().getFields());
    file =
        new ParquetFileWriter(
            new StreamFile(out),
            type,
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            0,
            null,
            properties);
    file.start();
  }

  @Override
  public void write(byte[] avro, int length) throws IOException {
    RowGroup rows = group != null ? group : new RowGroup();
    group = rows;
    in = DecoderFactory.get().binaryDecoder(avro, 0, length, in);
    rows.consumer.startMessage();
    root.copier().copy(in, rows.consumer);
    rows.consumer.endMessage();
    rows.count++;
    rows.bytes += length;
    if (rows.bytes >= ROW_GROUP_BYTES) {
      flush();
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      flush();
      file.end(Map.of());
    }
  }

  private void flush() throws IOException {
    RowGroup rows = group;
    group = null;
    if (rows != null) {
      rows.consumer.flush();
      file.startBlock(rows.count);
      rows.columns.flush();
      rows.pages.flushToFileWriter(file);
      file.endBlock();
      rows.columns.close();
      rows.pages.close();
    }
  }

  private final class RowGroup {
    final ColumnChunkPageWriteStore pages =
        new ColumnChunkPageWriteStore(
            new SnappyPages(),
            type,
            properties.getAllocator(),
            properties.getColumnIndexTruncateLength());
    final ColumnWriteStore columns = properties.newColumnWriteStore(type, pages);
    final RecordConsumer consumer =
        new ColumnIOFactory().getColumnIO(type).getRecordWriter(columns);
    long count;
    long bytes;
  }

  /** Parquet's own codecs are made through Hadoop. */
  private static final class SnappyPages implements BytesInputCompressor {
    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      ByteArrayOutputStream plain = new ByteArrayOutputStream((int) page.size());
      page.writeAllTo(plain);
      return BytesInput.from(Snappy.compress(plain.toByteArray()));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.SNAPPY;
    }

    @Override
    public void release() {}
  }
}
