package dev.unreel.transforms.form;

import dev.unreel.schemas.conversion.CustomForm;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import dev.unreel.transforms.encode.scalar.GenericWriter;
import dev.unreel.transforms.encode.scalar.ValueSources;
import dev.unreel.transforms.encode.scalar.ValueWriter;
import java.util.Objects;

/** Reads and writes one field's values as they are output. An instance serves one thread. */
public interface FormCodec extends ValueReader {
  /** What to call for each value: this codec, or the reader that it would only forward to. */
  default ValueReader reader() {
    return this;
  }

  /** The writer that takes no fast path. */
  ValueWriter writer(Field field);

  /** The writer of numbers that come as exact text, whatever the field's Avro type. */
  default ValueWriter numeralWriter(Field field) {
    return new GenericWriter(field, ValueSources.numerals(Objects.requireNonNull(field.type())));
  }

  static FormCodec of(Field field, ValueReaders stored) {
    Type type = Objects.requireNonNull(field.type());
    Trim trim = Objects.requireNonNullElse(field.options().trim(), Trim.RIGHT);
    OutputForm form = field.options().form();
    if (form == null) {
      return new Plain(stored.stored(field, trim));
    }
    boolean floating = type.isBinaryFloat();
    return switch (form.kind()) {
      case STRING -> new Plain(stored.text(field, trim));
      case EXACT -> new Plain(floating ? stored.text(field, trim) : stored.stored(field));
      case FLOAT -> new Plain(floating ? stored.stored(field) : stored.nearestDouble(field));
      case BYTES -> new BytesCodec();
      case CALENDAR -> new CalendarCodec((OutputForm.Calendar) form, field, stored);
      case CLOCK -> new ClockCodec((OutputForm.Clock) form, type, stored.stored(field, trim));
      case CUSTOM ->
          new CustomCodec(
              (CustomForm<?, ?>) form,
              form.readsBits() ? new BytesCodec() : stored.text(field, trim));
    };
  }

  /** The stored value itself, in some Avro type. That type alone says how it is written. */
  record Plain(ValueReader reader) implements FormCodec {
    @Override
    public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
      return reader.read(data, at, bits, out, remarks);
    }

    @Override
    public ValueWriter writer(Field field) {
      return new GenericWriter(field, ValueSources.of(field));
    }
  }
}
