package dev.unreel.transforms.form;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.decode.FieldTracer;
import dev.unreel.transforms.record.RecordCodec;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conversions are those of {@link SamplePlugin}. Stored text is ASCII. */
class FieldConversionTest {
  private static final HexFormat HEX = HexFormat.of();

  private static Descriptor descriptor(String options) {
    return Descriptor.parse(
        "{unreel: 1, charset: ascii, record: {fields: [a: {" + options + "}]}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: uint(16), as: serial                     | 0e46       | 1           | 1970-01-02
          type: packed(3), as: eighths                   | 013d       | -1625       | -1.625
          type: char(3), as: roman                       | 494920     | 2           | 2
          type: char(1), as: flag(J)                     | 4a         | true        | true
          type: char(1), as: flag(J), otherwise: F       | 46         | false       | false
          type: char(5), as: clock                       | 30303a3031 | 60000000    | 00:01
          type: char(*), as: wall | 313937302d30312d30315430303a3032 | 120000000 | 1970-01-01T00:02
          type: char(*), as: hex                      | 00ff41     | 00ff41      | 00ff41
          fields: [x: char(1), y: char(1)], as: lower    | 4142       | ab          | ab
          fields: [x: uint(8), y: packed(1)], as: hex    | 071c       | 071c        | 071c
          """)
  void aValueIsReadAndIsWrittenFromAvroOrText(
      String options, String stored, String avro, String text) {
    for (String fast : List.of("true", "false")) {
      RecordCodec codec = RecordCodec.of(descriptor(options).with("record.fast-paths", fast));
      GenericRecord record = codec.decode(HEX.parseHex(stored));
      Object value = record.get("a");
      assertThat(
          String.valueOf(
              value instanceof ByteBuffer unscaled ? new BigInteger(unscaled.array()) : value),
          is(avro));
      assertThat(HEX.formatHex(codec.encode(record)), is(stored));
      assertThat(HEX.formatHex(codec.encode(Map.of("a", text))), is(stored));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type: char(1), as: flag(Y)   | 3f         | '?' is no flag(Y) (it gives no value)
          type: char(5), as: clock     | 32353a3030 | '25:00' is no clock (Text '25:00' could not
          type: uint(16), as: eighths  | 0320       | 100 is no decimal(5,3)
          """)
  void aStoredValueThatFailsIsRejectedOrMadeNull(String options, String stored, String reason) {
    byte[] bits = HEX.parseHex(stored);
    var e =
        assertThrows(
            BadRecordException.class, () -> RecordCodec.of(descriptor(options)).decode(bits));
    assertThat(e.kind(), is("invalid-field"));
    assertThat(e.getMessage(), containsString(reason));
    assertThat(
        RecordCodec.of(descriptor(options + ", on-error: null")).decode(bits).toString(),
        is("{\"a\": null}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type: char(2), as: lower            | Ab     | it would be read back as 'ab'
          type: char(2), as: lower, cut: true | abc    | 'abc'
          type: packed(3), as: eighths        | 0.1    | it would be read back as 0.000
          type: packed(3), as: eighths        | 0.0625 | 0.0625 is no decimal(5,3)
          type: char(3), as: roman            | -1     | cannot be stored as roman (count is negative
          type: char(3), as: roman            | 1.5    | cannot be stored as roman
          type: char(2), as: hex              | ff     | must fill just 16 bits
          """)
  void aValueThatWouldChangeIsNotWritten(String options, String value, String reason) {
    RecordCodec codec = RecordCodec.of(descriptor(options));
    var e = assertThrows(BadRecordException.class, () -> codec.encode(Map.of("a", value)));
    assertThat(e.getMessage(), containsString(reason));
  }

  @ParameterizedTest
  @CsvSource({"lower, 614220", "roman, 585820"})
  void aResidueRestoresWhatAConversionLoses(String name, String stored) {
    RecordCodec codec = RecordCodec.of(descriptor("type: char(3), as: " + name).withResidue());
    assertThat(HEX.formatHex(codec.encode(codec.decode(HEX.parseHex(stored)))), is(stored));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type: char(2), as: serial              | 'as: serial' needs a real number
          type: int(16), as: lower               | 'as: lower' needs text
          fields: [x: char(1)], as: serial       | a is not a number
          type: char(2), as: lower(x)            | unknown form 'lower(x)'
          type: char(2), as: flag                | flag(TEXT)
          type: char(2), as: flag(N)             | cannot be used: true and false are alike
          type: char(2), as: lower, otherwise: F | unknown key 'otherwise'
          """)
  void aFieldThatDoesNotSuitIsRefused(String options, String problem) {
    assertThat(
        assertThrows(DescriptorException.class, () -> descriptor(options)).getMessage(),
        containsString(problem));
  }

  @Test
  void aTracedTimeIsNotACountOfMicroseconds() {
    FieldTracer tracer = new FieldTracer(descriptor("type: char(5), as: clock").layout());
    byte[] stored = "13:45".getBytes(StandardCharsets.US_ASCII);

    assertThat(
        tracer.trace(stored, 0, 40, KindCondition.OPEN).get(0).value(), is(LocalTime.of(13, 45)));
  }

  @Test
  void theJsonSchemaHasItsSpellingsAndKeys() throws IOException {
    JsonNode options =
        new ObjectMapper().readTree(Descriptor.jsonSchema()).at("/definitions/options/properties");
    assertThat(options.at("/as/examples").toString(), containsString("\"flag(TEXT)\""));
    assertThat(options.at("/otherwise/description").asText(), is("An option of flag."));
  }
}
