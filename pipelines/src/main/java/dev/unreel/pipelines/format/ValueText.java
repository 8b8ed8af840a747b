package dev.unreel.pipelines.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.unreel.schemas.avro.ScalarType;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;

/** Spells one value of Avro binary, alike for JSON and CSV. */
interface ValueText {
  DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSS", Locale.ROOT);
  DateTimeFormatter DATE_AND_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT)
          .withZone(ZoneOffset.UTC);
  DateTimeFormatter INSTANT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  String read(BinaryDecoder in) throws IOException;

  static ValueText of(Schema schema) {
    return switch (ScalarType.of(schema)) {
      case BOOLEAN -> in -> Boolean.toString(in.readBoolean());
      case INT, LONG -> in -> Long.toString(in.readLong());
      case DOUBLE -> in -> NumberOutput.toString(in.readDouble(), true);
      case STRING -> BinaryDecoder::readString;
      case BYTES -> in -> HexFormat.of().formatHex(bytes(in));
      case DECIMAL -> {
        int scale = ScalarType.decimal(schema).getScale();
        yield in -> new BigDecimal(new BigInteger(bytes(in)), scale).toPlainString();
      }
      case DATE -> in -> LocalDate.ofEpochDay(in.readInt()).toString();
      case TIME -> in -> TIME_OF_DAY.format(LocalTime.ofNanoOfDay(in.readLong() * 1000));
      case TIMESTAMP -> in -> INSTANT.format(instant(in));
      case LOCAL_TIMESTAMP -> in -> DATE_AND_TIME.format(instant(in));
    };
  }

  private static Instant instant(BinaryDecoder in) throws IOException {
    return Instant.EPOCH.plus(in.readLong(), ChronoUnit.MICROS);
  }

  static byte[] bytes(BinaryDecoder in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFixed(bytes);
    return bytes;
  }
}
