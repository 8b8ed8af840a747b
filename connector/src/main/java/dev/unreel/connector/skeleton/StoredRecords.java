package dev.unreel.connector.skeleton;

import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;

/** The output records of a lossless read, in order. */
public interface StoredRecords {
  /** Appends the Avro binary of an output's next record; false if it has no more. */
  boolean next(int output, AvroBuffer out) throws IOException;

  /** Names the record that was read last. */
  String place();
}
