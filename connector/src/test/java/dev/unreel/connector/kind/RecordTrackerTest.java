package dev.unreel.connector.kind;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case is read at every split size. Records are shown without their null fields. */
class RecordTrackerTest {
  private static final String TYPED =
      "fields: [t: {type: char(1), omit: true}], kinds: [h: {when: t = 'H', %s fields: [n:"
          + " zoned(1)]}, d: {when: t = 'D', %s fields: [v: char(1)]}]";
  private static final String COUNTED =
      "kinds: [h: [n: zoned(1)], d: {times: n, fields: [v: char(1)]}]";

  @TempDir Path folder;

  static Stream<Arguments> choices() {
    return Stream.of(
        of(
            "by content",
            "",
            TYPED.formatted("", ""),
            "H1DaXxDb",
            "h:{n:1} d:{v:a} unknown-kind!Xx d:{v:b}"),
        of(
            "by own fields",
            "",
            "kinds: [z: [v: char(2)], a: {when: t = 'A', fields: [t: char(1), n: zoned(1)]}]",
            "A1B2",
            "a:{t:A,n:1} z:{v:B2}"),
        of(
            "a lone kind",
            "",
            "kinds: [a: {when: t = 'A', fields: [t: char(1)]}]",
            "AB",
            "a:{t:A} unknown-kind!B"),
        of("one kind only", "", TYPED.formatted("", "") + ", only: d", "H1DaDb", "v:a v:b"),
        of("an omitted kind", "", TYPED.formatted("omit: true,", ""), "H1Da", "d:{v:a}"),
        of(
            "a filter",
            "",
            "fields: [n: zoned(1)], where: n > 2",
            "14*3",
            "n:4 invalid-field!* n:3"),
        of(
            "a kind's filter",
            "",
            TYPED.formatted("", "where: v != 'a',"),
            "H1DaDb",
            "h:{n:1} d:{v:b}"),
        of(
            "provenance",
            "",
            "fields: [v: char(1)], provenance: [tape-file, record, bit-offset]",
            "ab|c",
            "v:a,_tape_file:1,_record:1,_bit_offset:32 v:b,_tape_file:1,_record:2,_bit_offset:40"
                + " v:c,_tape_file:2,_record:1,_bit_offset:144"),
        of(
            "parents",
            "",
            TYPED.formatted("", "parent: h,") + ", only: d",
            "DaH1DbH2DcXxDd",
            "v:a v:b,_parent:#2 v:c,_parent:#4 unknown-kind!Xx v:d"),
        of(
            "parents on a tape",
            "",
            TYPED.formatted("", "parent: h,"),
            "H1/Da|Db",
            "h:{n:1},_key:#1.1 d:{v:a},_key:#1.2,_parent:#1.1 d:{v:b},_key:#2.1"));
  }

  static Stream<Arguments> sequences() {
    return Stream.of(
        of(
            "in turn",
            "",
            "kinds: [a: [v: char(1)], b: {times: 2, fields: [n: zoned(1)]}]",
            "x12y34",
            "a:{v:x} b:{n:1} b:{n:2} a:{v:y} b:{n:3} b:{n:4}"),
        of("by a count", "", COUNTED, "2ab01c", "h:{n:2} d:{v:a} d:{v:b} h:{n:0} h:{n:1} d:{v:c}"),
        of("a bad count", "", COUNTED, "*12", "invalid-field!* unknown-kind!1 unknown-kind!2"),
        of("a counted bad block", "", COUNTED, "2/!a/b0", "h:{n:2} bad-block!a d:{v:b} h:{n:0}"),
        of("a count in a bad block", "", COUNTED, "!1/2|0", "bad-block!1 unknown-kind!2 h:{n:0}"),
        of(
            "found again",
            "",
            "kinds: [h: {when: t = 'H', fields: [t: char(1), n: zoned(1)]}, d: {times: n, fields:"
                + " [v: char(2)]}]",
            "H1aaX1bbH1cc",
            "h:{t:H,n:1} d:{v:aa} unknown-kind!X1 unknown-kind!bb h:{t:H,n:1} d:{v:cc}"),
        of(
            "to a sentinel",
            "",
            "kinds: [a: {until: v = '.', fields: [v: char(1)]}, b: [n: zoned(1)]]",
            "x.1.2",
            "a:{v:x} a:{v:.} b:{n:1} a:{v:.} b:{n:2}"),
        of(
            "by a field",
            "",
            "kinds: [h: {next: [b: n = 2, a], fields: [n: zoned(1)]}, a: {next: h, fields: [v:"
                + " char(1)]}, b: [w: char(1)]]",
            "2x1y",
            "h:{n:2} b:{w:x} h:{n:1} a:{v:y}"),
        of(
            "a head and the rest",
            "",
            "kinds: [h: [v: char(1)], d: {next: d, fields: [n: zoned(1)]}]",
            "x1/!2/3|y4",
            "h:{v:x} d:{n:1} bad-block!2 d:{n:3} h:{v:y} d:{n:4}"));
  }

  static Stream<Arguments> lengths() {
    return Stream.of(
        of(
            "lengths by content",
            "",
            TYPED.formatted("length: 4 bytes,", ""),
            "H1..DaH2..Xx..",
            "h:{n:1} d:{v:a} h:{n:2} damage!Xx.."),
        of(
            "lengths inside margins",
            "record-header: 1 byte",
            TYPED.formatted("length: 4 bytes,", ""),
            "-H1.-Da",
            "h:{n:1} d:{v:a}"),
        of(
            "contiguous",
            "framing: contiguous",
            "kinds: [h: [n: zoned(1)], d: {times: n, fields: [k: zoned(1), v: char(k)]}]",
            "23abc1d0",
            "h:{n:2} d:{k:3,v:abc} d:{k:1,v:d} h:{n:0}"),
        of(
            "by file",
            "",
            "kinds: [a: {files: 2, fields: [v: char(1)]}, b: {files: 3, framing: block, fields:"
                + " [v: char(*)]}, c: [v: char(2)]]",
            "abcd|ef|ghi/j|kl",
            "c:{v:ab} c:{v:cd} a:{v:e} a:{v:f} b:{v:ghi} b:{v:j} c:{v:kl}"),
        of(
            "a file with no kind",
            "",
            "kinds: [a: {files: 2, fields: [v: char(1)]}]",
            "a|b",
            "unknown-kind!a a:{v:b}"));
  }

  static Stream<Arguments> reshapings() {
    return Stream.of(
        of(
            "each",
            "length: 4 bytes",
            "fields: [n: zoned(1), e: {occurs: n, fields: [v: char(1)]}, z: {type: char(1), at: 3"
                + " bytes}], each: e",
            "2abz0..y1c.x",
            "n:2,e:{v:a},z:z,_element:1 n:2,e:{v:b},z:z,_element:2 n:1,e:{v:c},z:x,_element:1"),
        of(
            "each in a kind",
            "",
            "kinds: [a: [v: char(2)], b: {each: n, fields: [n: {type: zoned(1), occurs: 2}]}]",
            "xy12",
            "a:{v:xy} b:{n:1},_element:1 b:{n:2},_element:2"),
        of(
            "each of an optional array",
            "",
            "fields: [k: zoned(1), n: {type: zoned(1), occurs: 2, when: k = 1}], each: n",
            "12 034",
            "k:1,n:2,_element:1 k:1,_element:2 k:0"),
        of(
            "join by count",
            "length: 2 bytes",
            "fields: [v: char(4)], join: 2",
            "ab/cd/!ef/ghijklmn",
            "v:abcd bad-block!efgh v:ijkl short-record!mn"),
        of(
            "join short lines",
            "framing: lines, length: 3 bytes",
            "fields: [a: char(3), b: char(3)], join: 2",
            "a\nb\nccc\nd\n",
            "a:a,b:b a:ccc,b:d"),
        of(
            "join to a sentinel",
            "length: 2 bytes",
            "fields: [v: char(*)], join: {fields: [skip(1 byte), m: char(1)], until: m = '.'}",
            "a+b./c./!d+/e+f.g.",
            "v:a+b. v:c. bad-block!d+ damage!e+f. v:g."));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"choices", "sequences", "lengths", "reshapings"})
  void givesTheSameRecordsForEverySplit(
      String name, Descriptor descriptor, String text, String expected) throws IOException {
    Path file = KindReading.write(folder.resolve("input"), text);
    for (long split = 1; split <= Files.size(file); split++) {
      KindReading reading = new KindReading(descriptor, file, split);

      assertThat(name + ", split " + split, String.join(" ", reading.lines), is(expected));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "H2DaDbH0;",
        "H2DaH0; record 3 is h, where d 2 of 2 is due",
        "H1DaDb; record 3 is d, where h 1 of 1 is due",
        "H1DaH2; it ends where d 1 of 2 is due"
      })
  void warnsOfACountThatIsNotMet(String text, String warning) throws IOException {
    KindReading reading = read(TYPED.formatted("", "times: n,"), text, 1);

    assertThat(reading.warnings, is(warning == null ? List.of() : List.of(warning)));
    assertThat(reading.totals.records(), is(text.length() / 2L));
  }

  @Test
  void tiesRandomFamiliesAlikeForEverySplit() throws IOException {
    String record =
        "fields: [t: char(1)], only: c, kinds: [a: {when: t = 'A', fields: [skip(1 byte)]},"
            + " b: {when: t = 'B', parent: a, length: 3 bytes, fields: [skip(1 byte)]},"
            + " c: {when: t = 'C', parent: b, fields: [skip(1 byte)]},"
            + " note: {when: t = 'N', fields: [skip(1 byte)]}]";
    Random random = new Random(4);
    for (int trial = 0; trial < 8; trial++) {
      StringBuilder text = new StringBuilder();
      List<String> expected = new ArrayList<>();
      for (int number = 1, open = 0; number <= 30; number++) {
        char kind = "ABCCN".charAt(random.nextInt(5));
        text.append(kind).append(kind == 'B' ? ".." : ".");
        open = kind == 'A' ? 0 : kind == 'B' ? number : open;
        if (kind == 'C') {
          expected.add(open == 0 ? "t:C" : "t:C,_parent:#" + open);
        }
      }
      for (int split = 1; split < text.length(); split += 1 + split / 4) {
        KindReading reading = read(record, text.toString(), split);

        assertThat(reading.lines, is(expected));
        assertThat(reading.totals.filtered(), is(30L - expected.size()));
        assertThat(
            reading.totals.remarks().total(Remark.ORPHAN),
            is((long) Collections.frequency(expected, "t:C")));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kinds: [a: {parent: b, fields: [v: char(1)]}, b: {parent: a, fields: [w: char(1)]}]; own ancestor",
        "kinds: [a: {next: bb, fields: [v: char(1)]}, b: [w: char(1)]]; did you mean 'b'",
        "kinds: [a: {tims: 2, fields: [v: char(1)]}]; did you mean 'times'",
        "kinds: [a: {times: v, fields: [v: zoned(1)]}]; one kind that comes earlier",
        "kinds: [a: [v: zoned(1)], b: {until: v = 1, fields: [w: char(1)]}]; only a has",
        "where: v = 1, kinds: [a: [v: zoned(1)], b: [v: zoned(1)]]; give the condition to that kind",
        "kinds: [a: {framing: vb, fields: [v: char(1)]}]; has no 'files'",
        "fields: [g: {occurs: 2, fields: [v: char(1)]}], kinds: [v]; g repeats",
        "fields: [v: char(1)], kinds: auto; has no kinds",
        "fields: [v: char(1)], each: v; unknown array 'v'",
        "fields: [g: {occurs: 2, fields: [v: {type: char(1), occurs: 2}]}], each: v; inside the array g",
        "fields: [_record: char(1)], provenance: true; named _record",
        "kinds: [a: {files: 1, framing: v, fields: [v: char(1)]}, b: {files: 1, framing: lines, fields: [w: char(1)]}]; another framing",
        "fields: [v: char(2)], join: 2; where each of the parts"
      })
  void refusesADescriptorThatCannotBeFollowed(String record, String message) {
    Exception e = assertThrows(DescriptorException.class, () -> read(record, "1", 1));

    assertThat(e.getMessage(), containsString(message));
  }

  @Test
  void anInvalidFieldThatChoosesTheKindCanFailTheJob() {
    String record =
        "on-error: fail, fields: [t: zoned(1)], kinds: [a: {when: t = 1, times: 1, fields: [v: char(1)]}]";

    assertThrows(BadRecordException.class, () -> read(record, "1a*b", 1));
  }

  private KindReading read(String record, String text, long split) throws IOException {
    return new KindReading(
        descriptor("", record), KindReading.write(folder.resolve("input"), text), split);
  }

  private static Arguments of(
      String name, String storage, String record, String text, String expected) {
    return Arguments.of(name, descriptor(storage, record), text, expected);
  }

  private static Descriptor descriptor(String storage, String record) {
    return Descriptor.parse(
        "{machine: modern, storage: {" + storage + "}, record: {" + record + "}}");
  }
}
