package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.avro.AvroBuffer;

/** Reads the value in a run of bits into Avro binary. An instance serves one thread. */
public interface ValueReader {
  /** As {@link ScalarReader#read}, for a value of {@code bits} bits. */
  boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks);
}
