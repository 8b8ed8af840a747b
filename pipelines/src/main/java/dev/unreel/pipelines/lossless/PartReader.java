package dev.unreel.pipelines.lossless;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.source.AvroFile;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;

/** The records of one part, as Avro binary of the schema that they were read with. */
interface PartReader extends Closeable {
  /** Appends the next record; false at the end. */
  boolean next(AvroBuffer out) throws IOException;

  static PartReader open(Input file, Schema schema) throws IOException {
    boolean avro;
    try (InputStream start = Channels.newInputStream(file.open())) {
      avro = AvroFile.starts(start.readNBytes(DataFileConstants.MAGIC.length));
    }
    Closeable in = avro ? AvroFile.open(file) : Channels.newInputStream(file.open());
    try {
      return in instanceof AvroFile blocks
          ? new AvroPartReader(blocks, schema)
          : new JsonPartReader((InputStream) in, schema);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }
}
