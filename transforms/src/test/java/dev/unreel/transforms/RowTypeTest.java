package dev.unreel.transforms;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.avro.ScalarType;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.io.DecoderFactory;
import org.apache.beam.sdk.values.Row;
import org.junit.jupiter.api.Test;

class RowTypeTest {
  @Test
  void timesWithNoZoneKeepTheirMicroseconds() throws IOException {
    org.apache.avro.Schema schema =
        SchemaBuilder.record("r")
            .fields()
            .name("t")
            .type(ScalarType.TIME.schema())
            .noDefault()
            .name("d")
            .type(ScalarType.LOCAL_TIMESTAMP.schema())
            .noDefault()
            .endRecord();
    // Avro's forms of 1 and -1.
    byte[] avro = {2, 1};

    Row row =
        (Row)
            RowType.ofRecord(schema, schema)
                .reader()
                .read(DecoderFactory.get().binaryDecoder(avro, null));

    assertThat(row.getValue("t"), is(LocalTime.parse("00:00:00.000001")));
    assertThat(row.getValue("d"), is(LocalDateTime.parse("1969-12-31T23:59:59.999999")));
  }
}
