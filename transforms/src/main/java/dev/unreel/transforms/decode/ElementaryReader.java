package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ScalarReader;

/** Reads an elementary field; a {@code nullable} one is a union with null. */
record ElementaryReader(Field field, ScalarReader scalar, long bits, boolean nullable)
    implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    AvroBuffer out = cursor.out;
    int mark = out.size();
    if (nullable) {
      out.writePresence(true);
    }
    if (!cursor.read(field, scalar, at, bits)) {
      out.setSize(mark);
      out.writePresence(false);
    }
    return at + bits;
  }

  @Override
  public long attempt(DecodeState cursor, long at) {
    if (at + bits <= cursor.limit
        && field.onError() != OnError.FAIL
        && scalar.isSurelyInvalid(cursor.data, at)) {
      cursor.pass(at + bits);
      return INVALID;
    }
    return read(cursor, at);
  }
}
