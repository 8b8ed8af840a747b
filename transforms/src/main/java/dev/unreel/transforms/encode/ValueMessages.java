package dev.unreel.transforms.encode;

import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroScalars;
import dev.unreel.transforms.encode.scalar.ValueSources;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import org.apache.avro.Schema;

/** Values as messages show them. */
final class ValueMessages {
  private static final int LONGEST_NUMERAL = 40;

  private ValueMessages() {}

  /** A numeral, of which an exact float may have hundreds of digits. */
  static String numeral(String text) {
    if (text.length() <= LONGEST_NUMERAL) {
      return text;
    }
    try {
      return "about " + new BigDecimal(text).round(MathContext.DECIMAL64);
    } catch (NumberFormatException e) {
      return ValueSources.quoted(text);
    }
  }

  /** Takes the next value, which is no union and no array. */
  static String value(AvroInput in, Schema avro) {
    if (avro.getType() == Schema.Type.RECORD) {
      return avro.getFields().stream().map(part -> value(in, part.schema())).toList().toString();
    }
    int start = in.position();
    try {
      return AvroScalars.show(AvroScalars.read(in, avro));
    } catch (ArithmeticException | DateTimeException outOfRange) {
      in.seek(start);
      return String.valueOf(in.readLong());
    }
  }
}
