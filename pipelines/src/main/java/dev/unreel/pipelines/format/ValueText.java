package dev.unreel.pipelines.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;

/** Spells one value of Avro binary, alike for JSON and CSV. */
interface ValueText {
  DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  String read(BinaryDecoder in) throws IOException;

  static ValueText of(Schema schema) {
    if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      return in -> new BigDecimal(new BigInteger(bytes(in)), decimal.getScale()).toPlainString();
    }
    if (schema.getLogicalType() instanceof LogicalTypes.Date) {
      return in -> LocalDate.ofEpochDay(in.readInt()).toString();
    }
    if (schema.getLogicalType() instanceof LogicalTypes.TimestampMicros) {
      return in -> TIMESTAMP.format(Instant.EPOCH.plus(in.readLong(), ChronoUnit.MICROS));
    }
    return switch (schema.getType()) {
      case BOOLEAN -> in -> Boolean.toString(in.readBoolean());
      case INT, LONG -> in -> Long.toString(in.readLong());
      case DOUBLE -> in -> NumberOutput.toString(in.readDouble(), true);
      case STRING -> BinaryDecoder::readString;
      case BYTES -> in -> HexFormat.of().formatHex(bytes(in));
      default -> throw new IllegalArgumentException("no layout gives an Avro " + schema.getType());
    };
  }

  static byte[] bytes(BinaryDecoder in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFixed(bytes);
    return bytes;
  }
}
