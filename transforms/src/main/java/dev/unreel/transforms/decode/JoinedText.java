package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ValueReader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A value that is the texts of other fields, in UTF-8. It is null if they all are. With a
 * separator, a part that is null or empty is left out; with none, a gap would shift what follows,
 * so it is invalid.
 */
final class JoinedText extends FieldBits {
  private final Part[] parts;
  private final byte[] separator;
  private final AvroBuffer joined = new AvroBuffer();

  /** A field, and the reader that gives its text. */
  record Part(FieldBits source, ValueReader text) {}

  JoinedText(Field field, List<Part> parts, String separator) {
    super(field);
    this.parts = parts.toArray(Part[]::new);
    this.separator = separator.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  boolean find(DecodeState state, long start, long room) {
    joined.setSize(0);
    Field missing = null;
    boolean any = false;
    for (Part part : parts) {
      if (add(state, part)) {
        any = true;
      } else {
        missing = part.source().field;
      }
    }
    if (any && missing != null && separator.length == 0) {
      throw state.invalid(
          field, start, field.path() + " cannot be joined: " + missing.title() + " is null");
    }
    data = joined.array();
    bits = joined.size() * 8L;
    return any;
  }

  private boolean add(DecodeState state, Part part) {
    FieldBits source = part.source();

    AvroBuffer out = state.out;
    int mark = out.size();
    int noted = state.remarks.mark();
    boolean present = source.appendEarlier(state, false, part.text());
    if (source.field.isOutput() && field.members().isEmpty()) {
      state.remarks.reset(noted);
    }
    int from = present ? out.endOfLongAt(mark) : out.size();
    if (from < out.size()) {
      joined.writeFixed(separator, 0, joined.size() == 0 ? 0 : separator.length);
      joined.writeFixed(out.array(), from, out.size() - from);
    }
    out.setSize(mark);
    return present;
  }
}
