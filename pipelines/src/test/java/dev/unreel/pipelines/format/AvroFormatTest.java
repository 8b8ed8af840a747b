package dev.unreel.pipelines.format;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.transforms.avro.AvroBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvroFormatTest {
  @ParameterizedTest
  @CsvSource({
    "NULL, null, 0",
    "NULL, null, 90000",
    "SNAPPY, snappy, 0",
    "SNAPPY, snappy, 90000",
    "DEFLATE, deflate, 90000",
    "ZSTD, zstandard, 90000"
  })
  void avroReadsEveryBlock(String codec, String name, int count) throws IOException {
    List<Long> values = new Random(7).longs(count).boxed().toList();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (RecordWriter writer =
        PartFormat.of("avro", codec).open(Schema.create(Schema.Type.LONG), file)) {
      AvroBuffer record = new AvroBuffer();
      for (long value : values) {
        record.setSize(0);
        record.writeLong(value);
        writer.write(record.array(), record.size());
      }
    }

    try (DataFileStream<Long> read =
        new DataFileStream<>(
            new ByteArrayInputStream(file.toByteArray()), new GenericDatumReader<>())) {
      List<Long> found = new ArrayList<>();
      read.forEach(found::add);
      assertThat(read.getMetaString("avro.codec"), is(name));
      assertThat(found, is(values));
    }
  }
}
