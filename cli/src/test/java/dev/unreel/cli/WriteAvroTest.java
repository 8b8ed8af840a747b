package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.zip.GZIPInputStream;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Avro files that Avro's own writer made, written in many pieces. */
class WriteAvroTest {
  private static final int RECORDS = 301;
  private static final String NUMBER = "\"long\"";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "16, -1, out",
    "13, -1, out",
    "9, 300, out",
    "13, 0, out",
    "13, 150, out",
    "36, 7, out.gz"
  })
  void piecesMeetInsideBytesWhicheverRecordIsRejected(int bits, int unfit, String name)
      throws IOException {
    Path input = numbers(number -> number == unfit);
    CommandRun run = write("n: uint(" + bits + ")", "", input, name);
    assertThat(run.err(), run.status(), is(unfit < 0 ? 0 : 3));
    BigInteger expected = BigInteger.ONE;
    for (int number = 0; number < RECORDS; number++) {
      expected =
          number == unfit
              ? expected
              : expected.shiftLeft(bits).add(BigInteger.valueOf(511 - number));
    }
    byte[] marked = expected.shiftLeft(1 - expected.bitLength() & 7).toByteArray();
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      byte[] written = (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
      assertThat(written, is(Arrays.copyOfRange(marked, 1, marked.length)));
    }
  }

  @Test
  void aRecordThatTheFramingRefusesIsNotCountedAsRounded() throws IOException {
    Path input = avro("\"double\"", HexFormat.of().parseHex("000000000000e03f"));
    CommandRun run = write("n: uint(8)", "padding: 0x00", input, "out");
    assertThat(run.err(), containsString("0 values rounded; 1 rejected"));
  }

  @Test
  void aFileThatWouldPassForACompressedOneIsNotWritten() throws IOException {
    // These bytes are a whole gzip file that holds nothing.
    Path input =
        avro("\"bytes\"", HexFormat.of().parseHex("281f8b080000000000000303000000000000000000"));
    CommandRun run = write("n: {type: char(20), as: bytes}", "", input, "out");
    assertThat(run.err(), containsString("would not read back"));
    assertThat(Files.exists(folder.resolve("out")), is(false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "string"                                | char(2)  | feffffff07         | claims a value of 1,073,741,823 bytes
      "string"                                | char(2)  | 01                 | claims a value of -1 bytes
      "bytes"                                 | {type: char(2), as: bytes} | 8080808080804041 | claims a value of
      {"type": "array", "items": "long"}      | {type: int(8), occurs: 2}  | feffffff0702 | claims 1,073,741,823 elements
      {"type": "array", "items": "null"}      | {type: packed(1), occurs: 2} | 808010808010808010 00 | values that take no bytes
      ["null", {"type": "map", "values": "long"}] | {fields: [x: {type: int(8), when: 1 = 2}]} | 02feffffff07 | claims 1,073,741,823 elements
      ["null", "long"]                        | packed(1) | 06                | takes choice 3
      "long"                                  | int(8)   | 82808080808080808002 | more than 64 bits
      "int"                                   | int(8)   | 8280808010         | an int of more than 32 bits
      "boolean"                               | bit(1)   | 02                 | a boolean that is not 0 or 1
      "string"                                | {type: char(4), charset: utf-8} | 04c328 | not UTF-8
      "string"                                | char(4)  | 04c181             | not UTF-8
      "string"                                | {type: char(9), charset: utf-8} | 0641ff42 | not UTF-8
      {"type": "string", "logicalType": "uuid"} | {type: char(9), charset: utf-8} | 0641ff42 | not UTF-8
      "long"                                  | int(8)   | 80                 | beyond the end of its block
      """)
  void aFalseLengthOrMalformedValueIsRefused(String schema, String type, String hex, String reason)
      throws IOException {
    CommandRun run =
        write("n: " + type, "", avro(schema, HexFormat.of().parseHex(hex.replace(" ", ""))), "out");
    assertThat(run.err(), containsString("record 1 cannot be read"));
    assertThat(run.err(), containsString(reason));
    assertThat(run.status(), is(1));
  }

  @Test
  void endlessNestingIsRefused() throws IOException {
    byte[] nested = new byte[100_000];
    Arrays.fill(nested, (byte) 2);
    CommandRun run = write("n: packed(1)", "", avro("[\"null\", \"R\"]", nested), "out");
    assertThat(run.err(), containsString("nested more than 200 deep"));
  }

  private CommandRun write(String fields, String storage, Path input, String name)
      throws IOException {
    Path descriptor = WriteCommandTest.descriptor(folder, storage, fields);
    return CommandRun.unreel(
        "write", input, "-d", descriptor, "-o", folder.resolve(name), "--split-size", "40");
  }

  /** Numbers that count down from 511, or are negative, in blocks of seven. */
  private Path numbers(IntPredicate negative) throws IOException {
    try (DataFileWriter<Object> out = create(NUMBER)) {
      for (int number = 0; number < RECORDS; number++) {
        GenericData.Record record = new GenericData.Record(schema(NUMBER));
        record.put(0, negative.test(number) ? -1L : 511L - number);
        out.append(record);
        if (number % 7 == 0) {
          out.sync();
        }
      }
    }
    return folder.resolve("in.avro");
  }

  private Path avro(String type, byte[] record) throws IOException {
    try (DataFileWriter<Object> out = create(type)) {
      out.appendEncoded(ByteBuffer.wrap(record));
    }
    return folder.resolve("in.avro");
  }

  private DataFileWriter<Object> create(String type) throws IOException {
    return new DataFileWriter<>(new GenericDatumWriter<>())
        .create(schema(type), folder.resolve("in.avro").toFile());
  }

  private static Schema schema(String type) {
    return new Schema.Parser()
        .parse(
            "{\"type\": \"record\", \"name\": \"R\", \"fields\": [{\"name\": \"n\", \"type\": %s}]}"
                .formatted(type));
  }
}
