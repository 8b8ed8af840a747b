package dev.unreel.transforms.cobol;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.decode.RecordDecoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionNameTest {
  private static final Charset EBCDIC = Charset.forName("IBM037");
  private static final String KINDS =
      """
      01 HEADER.
         05 FILLER PIC X.
            88 IS-HEADER VALUE 'H'.
            88 IS-TRAILER VALUE 'T'.
         05 TITLE-TEXT PIC X(3).
      01 DETAIL.
         05 KIND PIC X.
         05 AMOUNT PIC 9(3).
      01 TRAILER.
         05 FILLER PIC X.
         05 TOTAL PIC 9(3).
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PIC XX       | 'A', 'B'          | c240 | true
          PIC XX       | 'A' 'B'           | c200 | false
          PIC XX       | 'A' THRU '9'      | f140 | true
          PIC XX       | 'A' THRU 'Z'      | 8140 | false
          PIC XX       | 'a' THRU 'Z'      | a940 | true
          PIC XX       | SPACES            | 4040 | true
          PIC XX       | SPACES            | 0000 | false
          PIC XX       | LOW-VALUES        | 0000 | true
          PIC XX       | HIGH-VALUE        | ffff | true
          PIC XX       | ZEROES            | f0f0 | true
          PIC XX       | QUOTES            | 7f7f | true
          PIC XX       | ALL '*'           | 5c5c | true
          PIC XX       | ALL '*'           | 5c40 | false
          PIC XX       | X'01FE'           | 01fe | true
          PIC XX       | 'ABC'             | c1c2 | false
          PIC XX       | 12                | f1f2 | true
          PIC 99       | 1,2,5 THRU 7      | f0f6 | true
          PIC 99       | 1,2,5 THRU 7      | f0f4 | false
          PIC 99       | SPACES            | 4040 | true
          PIC 99       | ZERO              | 4040 | false
          PIC S9V9 COMP-3 | -1.5 THRU 0    | 012d | true
          PIC N        | N'A'              | 0041 | true
          """)
  void conditionFollowsTheStoredCodes(String item, String values, String hex, boolean holds)
      throws IOException {
    String copybook = "1 R. 2 A " + item + ". 88 C VALUE " + values + ". 2 B PIC X.";
    GenericRecord record =
        decoder(copybook, "{B: {when: C}}").decode(HexFormat.of().parseHex(hex + "c2"));
    assertThat(record.get("B") != null, is(holds));
  }

  @ParameterizedTest
  @CsvSource({"AB1, true", "AC1, false"})
  void conditionMayBeOnAGroup(String data, boolean holds) throws IOException {
    String copybook = "1 R. 2 G. 88 C VALUE 'AB'. 3 A PIC X. 3 FILLER PIC X. 2 B PIC X.";
    GenericRecord record = decoder(copybook, "{B: {when: G.C}}").decode(data.getBytes(EBCDIC));
    assertThat(record.get("B") != null, is(holds));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HABC | {"HEADER": {"TITLE_TEXT": "ABC"}, "DETAIL": null, "TRAILER": null}
          D012 | {"HEADER": null, "DETAIL": {"KIND": "D", "AMOUNT": 12}, "TRAILER": null}
          T034 | {"HEADER": null, "DETAIL": null, "TRAILER": {"TOTAL": 34}}
          """)
  void recordKindIsChosenByItsOwnFieldsOrAnothers(String data, String json) throws IOException {
    String with =
        "{HEADER: {when: IS-HEADER}, DETAIL: {when: KIND = 'D'}, TRAILER: {when: IS-TRAILER}}";
    assertThat(decoder(KINDS, with).decode(data.getBytes(EBCDIC)).toString(), is(json));
  }

  @Test
  void countedTableMayBeEmptyWhateverItsLowerBound() throws IOException {
    String copybook = "1 R. 2 N PIC 9. 2 T PIC X OCCURS 1 TO 5 DEPENDING ON N. 2 Z PIC X.";
    assertThat(
        decoder(copybook, "{}").decode("0Z".getBytes(EBCDIC)).toString(),
        is("{\"N\": 0, \"T\": [], \"Z\": \"Z\"}"));
  }

  private RecordDecoder decoder(String copybook, String with) throws IOException {
    Path file = Files.writeString(folder.resolve("record.cpy"), copybook);
    return RecordDecoder.of(Descriptor.ofCopybook(file, Map.of("record.with", with)).layout());
  }
}
