package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Avro as other writers may spell it, both written anew and put in a lossless folder. */
class ForeignAvroTest {
  private static final String MOMENT = "{type: char(14), as: timestamp(yyyyMMddHHmmss)}";

  @TempDir Path folder;

  static Stream<Arguments> values() {
    String list = "{type: char(1), occurs: 3}";
    String strings = "{'type': 'array', 'items': 'string'}";
    String logical = "{'type': 'long', 'logicalType': '%s'}";
    String second = "19700101000001";
    return Stream.of(
        Arguments.of(list, "XYZ", strings, "01 04 0241 04 0242 0243 00", "ABC"),
        Arguments.of(list, "XYZ", strings, "05 0c 0241 0242 0243 00", "ABC"),
        Arguments.of("char(1)", "X", "['string', 'null']", "00 0241", "A"),
        Arguments.of(
            "char(1)", "X", "{'type': 'enum', 'name': 'E', 'symbols': ['A', 'B']}", "02", "B"),
        Arguments.of(
            "'zoned(3,1) unsigned'", "000", decimal("'type': 'bytes'", 1), "06 00007b", "123"),
        Arguments.of(
            "'zoned(3,1) unsigned'",
            "000",
            decimal("'type': 'fixed', 'name': 'F', 'size': 2", 2),
            "04ce",
            "123"),
        Arguments.of(
            MOMENT, "20000101000000", logical.formatted("timestamp-millis"), "d00f", second),
        Arguments.of(
            MOMENT, "20000101000000", logical.formatted("local-timestamp-millis"), "d00f", second),
        Arguments.of(
            MOMENT, "20000101000000", logical.formatted("timestamp-nanos"), "80a8d6b907", second));
  }

  private static String decimal(String type, int scale) {
    return "{%s, 'logicalType': 'decimal', 'precision': 4, 'scale': %d}".formatted(type, scale);
  }

  @ParameterizedTest
  @MethodSource("values")
  void aValueMeansWhatTheSpecificationSays(
      String field, String original, String type, String hex, String expected) throws IOException {
    Desk desk = lossless(field, original, "avro");
    write(desk.file("kept/part-00000.avro"), type, hex);

    desk.succeed("write @kept/part-00000.avro -d @d.yaml -o @anew");
    desk.succeed("write @kept -o @edited");

    assertThat(Files.readString(desk.file("anew")), is(expected));
    assertThat(Files.readString(desk.file("edited")), is(expected));
  }

  @Test
  void aPartThatIsCutShortIsNotTakenForOneWithFewerRecords() throws IOException {
    Desk desk = lossless("char(1)", "ABC", "avro");
    byte[] part = Files.readAllBytes(desk.file("kept/part-00000.avro"));
    Files.write(desk.file("kept/part-00000.avro"), Arrays.copyOf(part, part.length - 18));

    for (String command : List.of("write @kept -o @back", "verify @in --against @kept")) {
      assertThat(desk.run(command).err(), containsString("it is cut short"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"char(8) | \"\\ud800\"", "float(double) | 1e999", "float(double) | \"1d\""})
  void anEditThatAvroCannotHoldIsRefused(String field, String json) throws IOException {
    Desk desk = lossless(field, "ABCDEFGH", "jsonl");
    Files.writeString(desk.file("kept/part-00000.jsonl"), "{\"n\":" + json + "}\n");

    assertThat(desk.run("write @kept -o @back").err(), containsString("which is no"));
  }

  @Test
  void anEditThatIsChangedToFitIsWarnedOf() throws IOException {
    Desk desk = lossless("{type: char(1), substitute: '?'}", "A", "jsonl");
    Files.writeString(desk.file("kept/part-00000.jsonl"), "{\"n\":\"\u4E2D\"}\n");

    assertThat(desk.succeed("write @kept -o @back").err(), containsString("1 value replaced"));
  }

  private Desk lossless(String field, String content, String format) throws IOException {
    Desk desk = new Desk(folder);
    Files.writeString(
        desk.file("d.yaml"), "{machine: modern, record: {fields: [n: " + field + "]}}");
    Files.writeString(desk.file("in"), content);
    desk.succeed("read @in -d @d.yaml --lossless -o @kept --format " + format);
    return desk;
  }

  private static void write(Path file, String type, String hex) throws IOException {
    String schema =
        "{'type': 'record', 'name': 'R', 'fields': [{'name': 'n', 'type': "
            + type
            + "}, {'name': '_residue', 'type': 'null'}]}";
    try (DataFileWriter<Object> out = new DataFileWriter<>(new GenericDatumWriter<>())) {
      out.create(new Schema.Parser().parse(schema.replace('\'', '"')), file.toFile());
      out.appendEncoded(ByteBuffer.wrap(HexFormat.of().parseHex(hex.replace(" ", ""))));
    }
  }
}
