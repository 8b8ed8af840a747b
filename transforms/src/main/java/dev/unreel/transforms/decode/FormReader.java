package dev.unreel.transforms.decode;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ValueReader;

/** Reads a field whose options shape its value; a {@code nullable} one is a union with null. */
record FormReader(FieldBits source, ValueReader value, boolean nullable) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    long room = source.room(state, at);
    AvroBuffer out = state.out;
    int mark = out.size();
    if (nullable) {
      out.writePresence(true);
    }
    if (!source.append(state, at, room, value)) {
      out.setSize(mark);
      out.writePresence(false);
    }
    return at + room;
  }
}
