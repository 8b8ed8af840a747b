package dev.unreel.transforms.decode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Decodes the cases in {@code field-options.tsv}: a descriptor's keys, a record in hexadecimal, and
 * what it gives. Dates show as days and timestamps as microseconds from 1970, as date(1) gives
 * them.
 */
class FieldOptionsTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "field-options.tsv", delimiter = '\t', quoteCharacter = '`')
  void decodesOrRejects(String behaviour, String keys, String hex, String expected) {
    Layout layout = layout(keys);
    byte[] record = HexFormat.of().parseHex(hex.replace(" ", ""));
    for (RecordDecoder decoder : List.of(RecordDecoder.of(layout), RecordDecoder.generic(layout))) {
      if (expected.startsWith("! ")) {
        Exception e = assertThrows(InvalidRecordException.class, () -> decoder.decode(record));
        assertThat(e.getMessage(), containsString(expected.substring(2)));
      } else {
        assertThat(show(decoder.decode(record)), is(expected));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "field-errors.tsv", delimiter = '\t', quoteCharacter = '`')
  void refusesWhatItCannotHonour(String keys, String message) {
    assertThat(
        assertThrows(DescriptorException.class, () -> layout(keys)).getMessage(),
        containsString(message));
  }

  @Test
  void anArrayOfUnknownLengthMayNeedALongCount() {
    byte[] record = new byte[9000];
    record[8999] = 7;
    List<?> items =
        (List<?>)
            RecordDecoder.of(layout("fields: [a: {type: uint(8), until: end}]"))
                .decode(record)
                .get("a");
    assertThat(List.of(items.size(), items.get(0), items.get(8999)), is(List.of(9000, 0, 7)));
  }

  @Test
  void aMissingSentinelTellsAFramerToLookFurther() {
    LayoutLength measure = LayoutLength.of(layout("fields: [a: {type: uint(8), until: 0}]"));
    byte[] data = {1, 2, 0, 3};
    assertThat(
        assertThrows(InvalidRecordException.class, () -> measure.measure(data, 0, 16))
            .fault()
            .kind(),
        is(Fault.Kind.SHORT_RECORD));
    assertThat(measure.measure(data, 0, 32), is(24L));
  }

  @Test
  void aRecordsLengthMayBeAJoinedField() {
    Layout layout =
        layout("fields: [lo: uint(8), hi: uint(8), n: {join: [hi, lo], type: uint(16)}]");
    Formula length =
        layout.bind(
            Formula.parse("n", new Location("test", 1)), layout.record(), Expression.Kind.INTEGER);
    assertThat(LayoutLength.of(layout, length).measure(new byte[] {9, 2, 1}, 8, 16), is(258L));
  }

  @Test
  void withAmendsACopybook(@TempDir Path folder) throws IOException {
    Path copybook =
        Files.writeString(
            folder.resolve("r.cpy"),
            """
            01 R.
              05 N PIC 9.
              05 T PIC X OCCURS 3.
              05 BORN.
                10 YY PIC 99.
                10 DDD PIC S999 COMP-3.
              05 PC.
                10 CODE-A PIC X.
                  88 GOOD VALUE 'A'.
                10 YY PIC 99.
            """);
    Descriptor descriptor =
        Descriptor.ofCopybook(copybook)
            .with(
                "record.with",
                "{t: {occurs: n}, born: {as: date(yyDDD)}, pc: {charset: ascii}, code_a: {expect: good}}");
    byte[] record = HexFormat.of().parseHex("F2C1C2C3F7F0032C413432");
    assertThat(
        show(RecordDecoder.of(descriptor.layout()).decode(record)),
        is("{N=2 T=[A,B] BORN=31 PC={CODE_A=A YY=42}}"));
    assertThat(
        show(RecordDecoder.of(descriptor.select(List.of("pc.yy")).layout()).decode(record)),
        is("{PC={YY=42}}"));
  }

  /** The keys are the record's, after any others and a semicolon. */
  private static Layout layout(String keys) {
    int split = keys.indexOf(';');
    return Descriptor.parse(
            "{storage: {framing: block}, %s record: {%s}}"
                .formatted(
                    split < 0 ? "" : keys.substring(0, split) + ",", keys.substring(split + 1)))
        .layout();
  }

  private static String show(Object value) {
    if (value instanceof GenericRecord record) {
      return record.getSchema().getFields().stream()
          .map(field -> field.name() + "=" + show(record.get(field.pos())))
          .collect(Collectors.joining(" ", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(FieldOptionsTest::show).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof ByteBuffer bytes
        ? "0x"
            + HexFormat.of()
                .formatHex(
                    Arrays.copyOfRange(
                        GenericData.get().deepCopy(Schema.create(Schema.Type.BYTES), bytes).array(),
                        0,
                        bytes.remaining()))
        : String.valueOf(value);
  }
}
