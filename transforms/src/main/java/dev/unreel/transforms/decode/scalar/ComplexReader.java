package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.value.InvalidValueException;

/** Reads a complex number as a record of its two parts. */
record ComplexReader(ScalarReader part, long partBits) implements ScalarReader {
  @Override
  public boolean read(byte[] data, long at, AvroBuffer out, RemarkListener remarks) {
    boolean present = part.read(data, at, out, remarks);
    if (part.read(data, at + partBits, out, remarks) != present) {
      throw new InvalidValueException("only one of its two parts was filled in");
    }
    return present;
  }
}
