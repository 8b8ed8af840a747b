package dev.unreel.transforms.encode;

import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.encode.scalar.ValueSources;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import org.apache.avro.LogicalTypes;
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
    if (avro.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      byte[] unscaled = in.readBytes();
      return unscaled.length == 0
          ? "0"
          : new BigDecimal(new BigInteger(unscaled), decimal.getScale()).toPlainString();
    }
    if (avro.getLogicalType() instanceof LogicalTypes.Date) {
      return LocalDate.ofEpochDay(in.readLong()).toString();
    }
    if (avro.getLogicalType() != null) {
      return Instant.EPOCH.plus(in.readLong(), ChronoUnit.MICROS).toString();
    }
    return switch (avro.getType()) {
      case BOOLEAN -> String.valueOf(in.readBoolean());
      case DOUBLE -> String.valueOf(in.readDouble());
      case STRING -> ValueSources.quoted(in.readString());
      case BYTES -> ValueSources.quoted(HexFormat.of().formatHex(in.readBytes()));
      case RECORD ->
          avro.getFields().stream().map(part -> value(in, part.schema())).toList().toString();
      default -> String.valueOf(in.readLong());
    };
  }
}
