package dev.unreel.pipelines.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFormatTest {
  @ParameterizedTest
  @CsvSource({
    "TIME, 45000000001, 12:30:00.000001",
    "LOCAL_TIMESTAMP, -1, 1969-12-31T23:59:59.999999",
    "TIMESTAMP, 86400000000, 1970-01-02T00:00:00.000000Z"
  })
  void timesAreIsoText(ScalarType type, long micros, String text) throws IOException {
    Schema schema =
        SchemaBuilder.record("r").fields().name("v").type(type.schema()).noDefault().endRecord();

    assertThat(written(TextFormat.JSON_LINES, schema, micros), is("{\"v\":\"" + text + "\"}\n"));
    assertThat(written(TextFormat.CSV, schema, micros), is("v\n" + text + "\n"));
  }

  private static String written(FileFormat format, Schema schema, long value) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AvroBuffer record = new AvroBuffer();
    record.writeLong(value);
    try (RecordWriter writer = format.open(schema, out, "")) {
      writer.write(record.array(), record.size());
    }
    return out.toString(UTF_8);
  }
}
