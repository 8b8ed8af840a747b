package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.avro.AvroBuffer;

/** Tries the quick reader, and leaves what that cannot read to a more careful one. */
record QuickFirstReader(QuickReader quick, ScalarReader careful) implements ScalarReader {
  @Override
  public boolean read(byte[] data, long at, AvroBuffer out, RemarkListener remarks) {
    int end = quick.read(data, at, out.reserve(quick.room()), out.size(), remarks);
    if (end == QuickReader.UNUSUAL) {
      return careful.read(data, at, out, remarks);
    }
    out.setSize(end);
    return true;
  }

  @Override
  public boolean isSurelyInvalid(byte[] data, long at) {
    return careful.isSurelyInvalid(data, at);
  }
}
