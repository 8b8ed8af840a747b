package dev.unreel.transforms.decode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.bits.Bits;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import org.apache.avro.Conversions;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What single fields read as. The bits are worked from the machines' formats. */
class FieldValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ibm     | int(16)                   | FF FE             | -2              |
          ibm     | int(16) little            | FE FF             | -2              |
          ibm     | int(64)                   | 80 00 00 00 00 00 00 00 | -9223372036854775808 |
          ibm     | uint(64)                  | FF FF FF FF FF FF FF FF | 18446744073709551615 |
          ibm     | int(8,3)                  | F9                | -0.875          |
          ibm     | packed(5,2)               | 12 34 5D          | -123.45         |
          ibm     | packed(4)                 | 01 23 4F          | 1234            |
          ibm     | packed(3)                 | 12 3B             | -123            |
          ibm     | packed(3)                 | 40 40             | null            | UNSET
          ibm     | packed(3)                 | 00 00             | null            | UNSET
          ibm     | packed(3)                 | FF FF             | null            | UNSET
          ibm     | packed(4) signless        | 40 40             | 4040            |
          ibm     | zoned(3,1)                | F1 F2 D3          | -12.3           |
          ibm     | zoned(3) leading          | D1 F2 F3          | -123            |
          ibm     | zoned(2) separate         | F1 F2 60          | -12             |
          ibm     | zoned(3)                  | 40 40 C7          | 7               | LEADING_BLANKS
          ibm     | zoned(3)                  | 40 40 40          | null            | UNSET
          ibm     | pic(999-)                 | 40 F1 F2 60       | -12             | LEADING_BLANKS
          ibm     | pic(Z99-)                 | 40 F1 F2 60       | -12             |
          ibm     | pic(99) blank-when-zero   | 40 40             | 0               |
          ibm     | float(single)             | C2 76 A0 00       | -118.625        |
          ibm     | float(single)             | 42 00 80 00       | 0.5             |
          ibm     | float(double)             | 40 FF FF FF FF FF FF FF | 1.0       | INEXACT
          ibm     | char(5)                   | 40 C1 4A 00 40    | ' A¢'           |
          ibm     | bit(8)                    | A1                | 10100001        |
          multics | packed(3)                 | 022 075           | -123            |
          multics | packed(3) leading         | 261 043           | 123             |
          multics | packed(2)                 | 022 307           | 12              |
          multics | zoned(2)                  | 061 122           | -19             |
          multics | zoned(2) leading          | 173 065           | 5               |
          multics | float(single)             | 001 000 000 000   | -1.0            |
          multics | float(single)             | 400 000 000 000   | 0.0             |
          multics | float(hex-single)         | 002 040 000 000   | 1.0             |
          multics | char(2)                   | 101 777           | A\uFFFD         | UNTRANSLATABLE
          """)
  void bitsReadAsTheirValue(
      String machine, String type, String bytes, String value, Remark remark) {
    Layout layout = layout(machine, type);
    for (RecordDecoder decoder : List.of(RecordDecoder.of(layout), RecordDecoder.generic(layout))) {
      for (int offset : new int[] {0, 5}) {
        GenericRecord record =
            decoder.decode(bits(layout, bytes, offset), offset, layout.size().most());

        assertThat(show(record), is(value));
        RemarkCounts tally = decoder.takeRemarks();
        for (Remark kind : EnumSet.complementOf(EnumSet.of(Remark.ZERO_RECORD))) {
          assertThat(kind.name(), tally.total(kind), is(kind == remark ? 1L : 0L));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ibm     | packed(5)                 | 12 3E 5C    | digit 4 is 0xE
          ibm     | packed(3)                 | 12 34       | its sign is 0x4
          ibm     | packed(2)                 | 12 3C       | spare half byte
          ibm     | packed(3) unsigned        | 12 3D       | unsigned
          ibm     | zoned(3)                  | F1 40 F3    | character 2 is 0x40
          ibm     | zoned(3)                  | F1 F2 40    | character 3 is 0x40
          ibm     | zoned(3)                  | C1 F2 F3    | character 1 is 0xC1 ('A')
          ibm     | zoned(2) unsigned         | F1 D2       | unsigned
          ibm     | zoned(1) leading separate | F1 F2       | its sign is 0xF1
          multics | packed(3)                 | 422 074     | zero bit
          """)
  void invalidBitsNameTheFaultAndAreShown(
      String machine, String type, String bytes, String reason) {
    Layout layout = layout(machine, type);
    RecordDecoder decoder = RecordDecoder.of(layout);

    Fault fault =
        assertThrows(
                InvalidRecordException.class,
                () -> decoder.decode(bits(layout, bytes, 0), 0, layout.size().most()))
            .fault();

    assertThat(fault.reason(), allOf(containsString("x is " + type), containsString(reason)));
    assertThat(fault.found(), is(bytes));
  }

  private static Layout layout(String machine, String type) {
    return Descriptor.parse("machine: " + machine + "\nrecord:\n  fields:\n    - x: " + type)
        .layout();
  }

  /** Bytes in hexadecimal, or 9-bit ones in octal. */
  private static byte[] bits(Layout layout, String bytes, int offset) {
    int size = layout.machine().byteBits();
    String[] items = bytes.split(" ");
    byte[] data = new byte[Bits.bytesFor(offset + items.length * size)];
    for (int i = 0; i < items.length; i++) {
      Bits.put(data, offset + i * size, size, Integer.parseInt(items[i], size == 9 ? 8 : 16));
    }
    return data;
  }

  private static String show(GenericRecord record) {
    Schema field = record.getSchema().getField("x").schema();
    Schema schema = field.isUnion() ? field.getTypes().get(1) : field;
    return record.get("x") instanceof ByteBuffer bytes
        ? new Conversions.DecimalConversion()
            .fromBytes(bytes, schema, schema.getLogicalType())
            .toPlainString()
        : String.valueOf(record.get("x"));
  }
}
