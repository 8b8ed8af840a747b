package dev.unreel.transforms.decode;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Conversions;
import org.apache.avro.Schema;
import org.apache.avro.data.TimeConversions;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Says where each value of a record lies, by watching the decoder read it. It is slow, and is for
 * showing a few records. An instance serves one thread.
 */
public final class FieldTracer {
  private final GenericData model = new GenericData();

  private final AvroBuffer out = new AvroBuffer();
  private final List<Sighting> seen = new ArrayList<>();
  private final FieldReader root;
  private final DecodeState state;

  /**
   * One occurrence of a field.
   *
   * @param at its first bit in the record
   * @param value a decimal is a BigDecimal and a time is of java.time; null if unset or invalid
   * @param problem why it is invalid, or empty
   */
  public record Sighting(Field field, long at, long bits, @Nullable Object value, String problem) {}

  public FieldTracer(Layout layout) {
    model.addLogicalTypeConversion(new Conversions.DecimalConversion());
    model.addLogicalTypeConversion(new TimeConversions.DateConversion());
    model.addLogicalTypeConversion(new TimeConversions.TimeMicrosConversion());
    model.addLogicalTypeConversion(new TimeConversions.TimestampMicrosConversion());
    model.addLogicalTypeConversion(new TimeConversions.LocalTimestampMicrosConversion());

    root = new ReaderCompiler(layout).wrapping(this::watch).record();
    state = new DecodeState(layout);
  }

  /** The values of a record of the kind with this index, up to any fault that rejects it. */
  public List<Sighting> trace(byte[] data, long at, long bits, int kind) {
    seen.clear();
    out.setSize(0);
    state.kind = kind;
    state.begin(data, at, bits, out);
    try {
      root.read(state, at);
      return List.copyOf(seen);
    } catch (InvalidRecordException rejected) {
      return List.copyOf(seen);
    }
  }

  private FieldReader watch(Field field, FieldReader reader) {
    Schema schema = AvroTypes.ofValue(field);
    GenericDatumReader<Object> values = new GenericDatumReader<>(schema, schema, model);
    return (state, at) -> {
      int mark = out.size();
      try {
        long end = reader.read(state, at);
        Object value = value(field, values, mark);
        seen.add(new Sighting(field, at - state.start, end - at, value, ""));
        return end;
      } catch (InvalidRecordException e) {
        long bits = Math.max(0, Math.min(field.elementSize().least(), state.limit - at));
        seen.add(new Sighting(field, at - state.start, bits, null, e.fault().reason()));
        throw e;
      }
    };
  }

  private @Nullable Object value(Field field, GenericDatumReader<Object> values, int from) {
    Decoder in = DecoderFactory.get().binaryDecoder(out.array(), from, out.size() - from, null);
    try {
      return field.hasNullableElements() && in.readIndex() == 0 ? null : values.read(null, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
