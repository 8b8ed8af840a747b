package dev.unreel.schemas;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.source.DescriptorException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptorTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ibm     | int(32)            | 32 | "int"
          ibm     | uint(31)           | 31 | "int"
          ibm     | uint(32)           | 32 | "long"
          ibm     | int(64)            | 64 | "long"
          ibm     | uint(64)           | 64 | 20,0
          ibm     | int(16,-16)        | 16 | "int"
          multics | int(30,4)          | 30 | 12,4
          multics | int(3,8)           |  3 | 8,8
          ibm     | packed(9)          | 40 | "int"
          ibm     | packed(10)         | 48 | "long"
          ibm     | packed(18)         | 80 | "long"
          ibm     | packed(19)         | 80 | 19,0
          ibm     | packed(5,7)        | 24 | 7,7
          ibm     | packed(7,-3)       | 32 | "long"
          multics | packed(9,2)        | 45 | 9,2
          multics | packed(4) signless | 18 | "int"
          multics | zoned(6,2) leading separate | 63 | 6,2
          multics | float(double)      | 72 | "double"
          multics | char(3)            | 27 | "string"
          ibm     | bit(1)             |  1 | "boolean"
          ibm     | bit(2)             |  2 | "string"
          """)
  void aTypeHasItsSizeAndTheSmallestExactAvroType(
      String machine, String type, int bits, String avro) {
    Descriptor descriptor =
        Descriptor.parse("machine: " + machine + "\nrecord:\n  fields:\n    - x: " + type);

    Schema.Field field = descriptor.avroSchema().getField("x");
    Schema schema = field.schema().isUnion() ? field.schema().getTypes().get(1) : field.schema();
    assertThat(
        schema.getLogicalType() instanceof LogicalTypes.Decimal decimal
            ? decimal.getPrecision() + "," + decimal.getScale()
            : schema.toString(),
        is(avro));
    assertThat(field.schema().isNullable(), is(type.matches("(packed|zoned).*")));
    assertThat(field.getProp("legacyType"), is(type));
    assertThat(field.getObjectProp("legacyBitLength"), is(bits));
  }

  @Test
  void fieldsFollowOneAnotherUnlessTheyHaveAPosition() {
    Schema schema =
        Descriptor.parse(
                """
                machine: multics
                record:
                  fields:
                    - first-one: int(6)
                    - skip(3 digits)
                    - list: {type: char(2), occurs: 3}
                    - far: {type: uint(9), at: 2 + 8 words}
                    - 2nd: bit(1)
                """)
            .avroSchema();

    assertThat(
        schema.getFields().stream()
            .map(f -> f.name() + "@" + f.getObjectProp("legacyBitOffset"))
            .toList(),
        contains("first_one@0", "list@20", "far@360", "_2nd@369"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          machine: multix                | 2 | did you mean 'multics'?
          charset: cp37x                 | 2 | unknown charset 'cp37x'
          storag: {}                     | 2 | did you mean 'storage'?
          storage:/  lenght: 4 bytes     | 3 | did you mean 'length'?
          storage:/  header: 80          | 3 | write '80 bytes'
          storage:/  header: 8 wrods     | 3 | did you mean 'words'?
          storage:/  length: 0 bytes     | 3 | at least one bit
          machine: ibm/Machine: ibm      | 3 | given twice
          storage: [                     | 4 | not valid YAML
          """)
  void aFaultInASectionGivesItsLineAndWhatToTry(String lines, int line, String advice)
      throws IOException {
    assertFault("unreel: 1/" + lines + "/record:/  fields:/    - x: char(1)", line, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b: pakced(5)                       | did you mean 'packed'?
          b: packed(5) leding                | did you mean 'leading'?
          b: packed(5) leading unsigned      | contradict
          b: int(0)                          | may be from 1
          b: float(singel)                   | did you mean 'single'?
          b:char(2)                          | a blank after the colon
          COUNT: char(2)                     | two fields of one group
          b: {type: char(1), ocurs: 2}       | did you mean 'occurs'?
          b: {type: char(1), occurs: cuont}  | did you mean 'count'?
          b: {type: char(1), when: count}    | is not a condition
          b: {type: char(1), when: count >}  | a value is missing
          b: {occurs: 2}                     | either 'type' or 'fields'
          """)
  void aFaultInAFieldGivesItsLineAndWhatToTry(String field, String advice) throws IOException {
    assertFault("record:/  fields:/    - count: int(8)/    - " + field, 4, advice);
  }

  @Test
  void aLaterFormatVersionIsRefused() throws IOException {
    assertFault("unreel: 2/novelty: true", 1, "use a newer one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aDescriptorMayHaveAByteOrderMarkAndWindowsLineEnds(String encoding) throws IOException {
    String text = "\uFEFFunreel: 1\r\nRecord:\r\n  fields:\r\n    - x: char(7)\r\n";
    Path file = Files.write(folder.resolve("d.yaml"), text.getBytes(encoding));

    assertThat(Descriptor.load(file).layout().size(), is(Span.of(56)));
  }

  @Test
  void aSettingChangesOneKeyAndLeavesTheOriginalAlone() {
    Descriptor plain = Descriptor.parse("record: {fields: [x: char(2)]}");

    assertThat(plain.with("machine", "multics").layout().size(), is(Span.of(18)));
    assertThat(plain.with("machine.word", "16").machine().charset().name(), is("cp037"));
    assertThat(plain.layout().size(), is(Span.of(16)));
  }

  @Test
  void aSerialisedDescriptorCarriesItsImportsAndSettings() throws Exception {
    Path copybook = folder.resolve("r.cpy");
    Files.writeString(copybook, "       01 R.\n           05 A PIC X(5).\n");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Descriptor.ofCopybook(copybook).with("machine", "multics"));
    }
    Files.delete(copybook);

    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((Descriptor) in.readObject()).layout().size(), is(Span.of(45)));
    }
  }

  @Test
  void textKeepsItsReservedRoomWhenWithChangesIt() {
    Descriptor listed =
        Descriptor.parse(
            """
            record:
              fields:
                - n: uint(8)
                - t: {type: char(n), max: 5, reserve: true, charset: cp037}
                - z: char(2)
            """);

    assertThat(listed.with("record.with.t.charset", "ascii").layout().size(), is(Span.of(64)));
    assertThat(listed.with("record.with.t.charset", "utf-16be").layout().size(), is(Span.of(104)));
    DescriptorException e =
        assertThrows(DescriptorException.class, () -> listed.with("record.with.t.max", "9"));
    assertThat(e.problem(), is("'max' cannot change the room of t by itself"));
  }

  @Test
  void theFingerprintFollowsImportsAndSettings() throws IOException {
    Path copybook = Files.writeString(folder.resolve("r.cpy"), "01 A PIC X(5).");
    Descriptor first = Descriptor.ofCopybook(copybook);
    assertThat(Descriptor.ofCopybook(copybook).fingerprint(), is(first.fingerprint()));
    Files.writeString(copybook, "01 A PIC X(6).");

    Stream<Descriptor> versions =
        Stream.of(first, first.with("charset", "ascii"), Descriptor.ofCopybook(copybook));

    assertThat(versions.map(Descriptor::fingerprint).distinct().count(), is(3L));
  }

  private void assertFault(String lines, int line, String advice) throws IOException {
    Path file = Files.writeString(folder.resolve("d.yaml"), lines.replace('/', '\n'));

    DescriptorException e = assertThrows(DescriptorException.class, () -> Descriptor.load(file));

    assertThat(
        e.getMessage(),
        allOf(containsString("d.yaml, line " + line + ":"), containsString(advice)));
  }
}
