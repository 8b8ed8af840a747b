package dev.unreel.transforms.decode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.record.RecordCodec;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each row has a record, in hexadecimal or in octal after "o", and the one remark that it earns.
 */
class RemarksTest {
  /** Enough records for variants to be learnt and for readers to be specialized. */
  private static final int TIMES = 70;

  private static final String CHOICE =
      "k: char(1), a: {type: char(3), when: k = \"A\"}, b: {type: char(1), redefines: a, when: k = \"B\"}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ibm     | a: char(1)                                   | c1c2                 | unread-data
          ibm     | a: char(1), n: zoned(1)                      | c1f1f0               | unread-data
          ibm     | a: char(1)                                   | c1404040404040404040404040404040ff | unread-data
          ibm     | a: char(1)                                   | c1404040404040404040000000004000   |
          ibm     | a: char(1)                                   | c12020               | unread-data
          ibm     | a: char(1), skip(1 bytes)                    | c1c2                 |
          ibm     | a: char(1), b: {type: char(1), omit: true}   | c1c2                 |
          ibm     | a: char(1), filler: char(1)                  | c1c2c3               | unread-data
          ibm     | a: uint(4)                                   | 11                   | unread-data
          ibm     | a: uint(4)                                   | 1040                 |
          ibm     | a: char(1), b: {type: char(1), when: a = "B"} | c1c2                |
          ibm     | n: uint(8), t: {type: char(1), occurs: n, max: 3}                | 01c1c2c3 | unread-data
          ibm     | n: uint(8), t: {type: char(1), occurs: n, max: 3, reserve: true} | 01c1c2c3 |
          ibm     | CHOICE, z: char(1)                           | c1c1c2c3e9           |
          ibm     | CHOICE, z: char(1)                           | c2c14040e9           |
          ibm     | CHOICE, z: char(1)                           | c2c140c3e9           | unread-data
          ibm     | CHOICE, z: char(1)                           | c3c14040e9           | unread-data
          ibm     | CHOICE, z: char(1)                           | c3404040e9           |
          ibm     | CHOICE                                       | c3c1                 | unread-data
          multics | a: char(1)                                   | o101040040000        |
          multics | a: char(1)                                   | o101040040001        | unread-data
          pdp10   | a: int(36)                                   | o000000000001201004020100 |
          pdp10   | a: int(36)                                   | o000000000001000000000001 | unread-data
          """)
  void bitsThatNoFieldCoversAreRemarkedOnUnlessTheyAreBlanksOrZeros(
      String machine, String fields, String bits, String remark) {
    check("machine: " + machine, fields.replace("CHOICE", CHOICE), bits, remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          machine: ibm        | n: zoned(5) unsigned                | f1f2f3f4c1       | sign-in-unsigned
          machine: ibm        | n: zoned(1) unsigned                | c0               | sign-in-unsigned
          machine: ibm        | n: zoned(20) unsigned | f1f2f3f4f5f6f7f8f9f0f1f2f3f4f5f6f7f8f9c1 | sign-in-unsigned
          charset: ascii      | n: zoned(5) unsigned                | 3132333441       | sign-in-unsigned
          machine: cdc6000    | n: zoned(2) unsigned                | o3401            | sign-in-unsigned
          machine: ibm        | n: zoned(5) unsigned                | f1f2f3f4f1       |
          machine: ibm        | n: zoned(5)                         | f1f2f3f4c1       |
          machine: ibm        | n: int(16)                          | 4040             | blank-binary
          machine: ibm        | n: uint(64)                         | 4040404040404040 | blank-binary
          machine: ibm        | n: float(single)                    | 40404040         | blank-binary
          machine: ibm        | n: {type: int(16), occurs: 2}       | 00014040         | blank-binary
          machine: modern     | n: int(32)                          | 20202020         | blank-binary
          machine: multics    | n: int(36)                          | o040040040040    | blank-binary
          machine: ibm        | n: int(16)                          | 2020             |
          machine: ibm        | n: uint(8)                          | 40               |
          machine: ibm        | n: {type: int(16), null-if: spaces} | 4040             |
          machine: univac1100 | n: int(36)                          | o777777777777    | minus-zero
          machine: ibm7094    | n: int(36)                          | o400000000000    | minus-zero
          machine: univac1100 | n: int(36)                          | o777777777776    |
          machine: multics    | n: int(36)                          | o777777777777    |
          machine: ibm        | t: char(5)                          | 4143452031       | unprintable
          machine: ibm        | t: char(5)                          | 5345564548       | unprintable
          machine: ibm        | t: char(*)                          | c101c2           | unprintable
          machine: ibm        | t: char(8)                          | 4a4f484e534f4e53 | unprintable
          machine: ibm        | t: char(5)                          | 736d697468       | unprintable
          charset: iso-8859-1 | t: char(6)                          | ab20313220bb     |
          charset: utf-8      | t: char(8)                          | c2abd094d0b0c2bb |
          charset: ascii      | t: char(3)                          | 410242           | unprintable
          charset: ascii      | t: char(3)                          | 410942           |
          machine: ibm        | t: char(3)                          | 51a351           |
          machine: ibm        | t: char(4)                          | ffffffff         |
          machine: ibm        | a: char(2), n: int(16)              | 00000000         | zero-record
          machine: ibm        | n: {type: int(32), occurs: 3} | 000000000000000000000000 | zero-record
          machine: ibm        | n: int(32)                          | 00000000         |
          charset: utf-8      | a: char(3), b: char(2)              | c3ae41204243     | shifted-columns, unread-data
          charset: utf-8      | a: char(3), b: char(2)              | c3ae41204220     | shifted-columns
          charset: utf-8      | a: char(3), b: char(2)              | c3ae414243       |
          charset: utf-8      | a: char(1), b: char(2)              | 41c3ae20         |
          charset: iso-8859-1 | a: char(3), b: char(2)              | c3ae414243       | shifted-columns
          charset: iso-8859-1 | a: char(3), b: char(2)              | ee41414243       |
          machine: ibm | a: char(2), b: {type: int(16), redefines: a}                      | c1c2 | overlaid
          machine: ibm | a: {fields: [p: char(1), q: char(1)]}, b: {redefines: a, fields: [r: char(1), s: char(1)]} | c1c2 | overlaid
          machine: ibm | a: char(2), b: {redefines: a, fields: [y: zoned(1), m: zoned(1)]} | f1f2 |
          machine: ibm | a: packed(3), b: {type: char(2), redefines: a}                    | 012c |
          machine: ibm | a: char(2), b: {type: int(16), redefines: a, omit: true}          | c1c2 |
          """)
  void valuesThatAreProbablyMisreadAreRemarkedOn(
      String keys, String fields, String bits, String remarks) {
    check(keys, fields, bits, remarks);
  }

  @ParameterizedTest
  @CsvSource({
    "unread-data, f1f2c3, unread-data, no field covers the data at byte 3",
    "sign-in-unsigned, f1c2, remark, n has the remark 'sign-in-unsigned'",
    "unset, 4040, remark, n has the remark 'unset'"
  })
  void theDescriptorCanMakeARemarkRejectItsRecord(
      String remark, String hex, String kind, String reason) {
    RecordCodec codec =
        RecordCodec.of(
            Descriptor.parse(
                "record: {fields: [n: zoned(2) unsigned], on-remark: {" + remark + ": reject}}"));

    BadRecordException bad =
        assertThrows(BadRecordException.class, () -> codec.decode(HexFormat.of().parseHex(hex)));

    assertThat(bad.kind(), is(kind));
    assertThat(bad.getMessage(), containsString(reason));
    assertThat(codec.decode(HexFormat.of().parseHex("f1f2")).get("n").toString(), is("12"));
    assertThat(codec.remarks(), is(Map.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "unread-date: allow, unread-data",
    "overlaid: reject, has no effect",
    "cut: allow, has no effect",
    "unset: drop, unknown action"
  })
  void aChoiceThatWouldDoNothingIsRefused(String choice, String words) {
    String yaml = "record: {fields: [n: char(2)], on-remark: {" + choice + "}}";

    assertThat(
        assertThrows(DescriptorException.class, () -> Descriptor.parse(yaml)).getMessage(),
        containsString(words));
  }

  private static void check(String keys, String fields, String digits, String remarks) {
    Layout layout = Descriptor.parse(keys + "\nrecord: {fields: [" + fields + "]}").layout();
    boolean octal = digits.startsWith("o");
    int bits = octal ? 3 * (digits.length() - 1) : 4 * digits.length();
    Map<String, Long> expected = new TreeMap<>();
    if (remarks != null) {
      Arrays.stream(remarks.split(", ")).forEach(remark -> expected.put(remark, (long) TIMES));
    }
    for (RecordDecoder decoder : List.of(RecordDecoder.of(layout), RecordDecoder.generic(layout))) {
      // The quick readers need some bytes after a record, as a file's buffer has.
      byte[] data = new byte[64];
      Arrays.fill(data, (byte) 0x5A);
      Bits.putBig(data, 16, bits, new BigInteger(digits.replace("o", ""), octal ? 8 : 16));
      for (int i = 0; i < TIMES; i++) {
        decoder.decode(data, 16, bits);
      }

      Map<String, Long> made = decoder.takeRemarks().totals();
      made.remove(Remark.UNREAD_BITS.key());
      assertThat(made, is(expected));
    }
  }
}
