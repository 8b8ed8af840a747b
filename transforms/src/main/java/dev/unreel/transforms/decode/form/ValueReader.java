package dev.unreel.transforms.decode.form;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ScalarReader;

/** Reads the value in a run of bits into Avro binary. An instance serves one thread. */
public interface ValueReader {
  /** As {@link ScalarReader#read}, for a value of {@code bits} bits. */
  boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks);
}
