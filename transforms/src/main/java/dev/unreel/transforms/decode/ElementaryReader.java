package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ScalarReader;

/** Reads an elementary field; a {@code nullable} one is a union with null. */
record ElementaryReader(Field field, ScalarReader scalar, long bits, boolean nullable)
    implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    AvroBuffer out = state.out;
    int mark = out.size();
    if (nullable) {
      out.writePresence(true);
    }
    if (!state.read(field, scalar, at, bits)) {
      out.setSize(mark);
      out.writePresence(false);
    }
    return at + bits;
  }

  @Override
  public long attempt(DecodeState state, long at) {
    if (at + bits <= state.limit
        && field.onError() != OnError.FAIL
        && scalar.isSurelyInvalid(state.data, at)) {
      state.pass(at + bits);
      return INVALID;
    }
    return read(state, at);
  }
}
