package dev.unreel.pipelines.write.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files come from Avro's own writer, or are spelt out from the specification. */
class AvroFileTest {
  private static final String NUMBER =
      "{\"type\":\"record\",\"name\":\"R\",\"fields\":[{\"name\":\"n\",\"type\":%s}]}";
  private static final Schema LONGS = new Schema.Parser().parse(NUMBER.formatted("\"long\""));
  private static final String SYNC = "000102030405060708090a0b0c0d0e0f";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"null", "deflate", "snappy", "bzip2", "zstandard"})
  void everyCodecIsRead(String codec) throws IOException {
    List<Object> values = new Random(3).longs(30_000).<Object>mapToObj(n -> n >> 40).toList();

    assertThat(read(written(codec, values)), is(values));
  }

  @Test
  void soIsAFileInsideACompressedOne() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(written("null", List.of(1L, 2L)));
    }

    assertThat(read(packed.toByteArray()), contains(1L, 2L));
  }

  @Test
  void aHeaderMayComeInSizedBlocksAndABlockMayBeEmpty() throws IOException {
    String entry = text("avro.schema") + text(LONGS.toString());
    String other = text("a") + text("b");
    String header =
        "4f626a01" + "01" + number(entry.length() / 2) + entry + "02" + other + "00" + SYNC;

    byte[] file = hex(header + "020236" + SYNC + "0000" + SYNC + "04040103" + SYNC);

    assertThat(read(file), contains(27L, -1L, -2L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "snappy"})
  void aFileThatIsCutAnywhereButBetweenBlocksIsRefused(String codec) throws IOException {
    byte[] whole = written(codec, List.of(1L, 2L, 300L));
    int header = written(codec, List.of()).length;

    for (int size = 0; size < whole.length; size++) {
      byte[] cut = Arrays.copyOf(whole, size);
      if (size != header) {
        assertThat(refusal(cut), containsString(size < 4 ? "does not start" : "cut short"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "null, 0202 36 ff0102030405060708090a0b0c0d0e0f, does not end in the file's marker",
    "null, 0102 36 S, claims -1 records",
    "null, 0201 36 S, claims a length of -1",
    "null, 02feffffff0f 36 S, 'claims a length of 2,147,483,647'",
    "null, 0280808080 01 S, cut short",
    "null, ffffffffffffffffffffff S, has no end",
    "null, 0204 3636 S, goes on after record 1",
    "null, 0402 36 S, record 2 cannot be read",
    "snappy, 020e 010036 00000000 S, checksum is wrong",
    "snappy, 0212 ffffffff07 00000000 S, impossible size",
    "snappy, 0202 00 S, impossible size",
    "deflate, 0202 ff S, cannot be decompressed",
    "zstandard, 0208 28b52ffd S, cannot be",
    "bzip2, 0202 00 S, cannot be decompressed",
    "xz, '', has the Avro codec 'xz'"
  })
  void damageIsNamed(String codec, String blocks, String words) {
    byte[] file = hex(header(LONGS.toString(), codec) + blocks.replace("S", SYNC));

    assertThat(refusal(file), allOf(containsString(words), containsString("\n  hint    ")));
  }

  @Test
  void aFlippedBitInAZstandardPartOfOursIsFound() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (RecordWriter writer = PartFormat.of("avro", "zstd").open(LONGS, file)) {
      AvroBuffer record = new AvroBuffer();
      record.writeLong(1234567);
      writer.write(record.array(), record.size());
    }
    byte[] bytes = file.toByteArray();
    assertThat(read(bytes), contains(1234567L));

    // So few bytes are stored as they are, before the checksum and the marker.
    bytes[bytes.length - 16 - 4 - 2] ^= 1;

    assertThat(refusal(bytes), containsString("checksum"));
  }

  @Test
  void aClassThatTheSchemaNamesIsNeverMade() throws IOException {
    String type = "{\"type\":\"string\",\"java-class\":\"java.math.BigInteger\"}";

    List<Object> values =
        read(hex(header(NUMBER.formatted(type), "null") + "0204" + text("7") + SYNC));

    assertThat(values.get(0) instanceof CharSequence, is(true));
  }

  private String refusal(byte[] file) {
    return assertThrows(IOException.class, () -> read(file)).getMessage();
  }

  private List<Object> read(byte[] bytes) throws IOException {
    Input input = LocalInput.of(Files.write(folder.resolve("in.avro"), bytes));
    List<Object> values = new ArrayList<>();
    try (AvroFile file = AvroFile.open(input)) {
      AvroInput place = new AvroInput();
      while (file.next()) {
        place.reset(file.block().array(), 0, file.block().size());
        for (long i = 0; i < file.count(); i++) {
          values.add(file.record(place, values.size() + 1L).get(0));
        }
        file.requireEnd(place, values.size());
      }
    }
    return values;
  }

  private static byte[] written(String codec, List<Object> values) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (DataFileWriter<GenericRecord> out = new DataFileWriter<>(new GenericDatumWriter<>())) {
      out.setCodec(CodecFactory.fromString(codec)).create(LONGS, file);
      for (Object value : values) {
        GenericRecord record = new GenericData.Record(LONGS);
        record.put(0, value);
        out.append(record);
      }
    }
    return file.toByteArray();
  }

  private static String header(String schema, String codec) {
    return "4f626a0104"
        + text("avro.schema")
        + text(schema)
        + text("avro.codec")
        + text(codec)
        + "00"
        + SYNC;
  }

  private static String text(String ascii) {
    return number(ascii.length()) + HexFormat.of().formatHex(ascii.getBytes(UTF_8));
  }

  /** A number from 0 to 8,191. */
  private static String number(int value) {
    return value < 64
        ? "%02x".formatted(value * 2)
        : "%02x%02x".formatted(value * 2 & 0x7F | 0x80, value >> 6);
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}
