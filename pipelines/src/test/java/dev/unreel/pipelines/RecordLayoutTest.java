package dev.unreel.pipelines;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordLayoutTest {
  @TempDir Path scratch;

  @Test
  void listsEachFieldWithItsPlaceTypeAndOptions() {
    Descriptor descriptor =
        Descriptor.parse(
            """
            unreel: 1
            storage: {framing: vb}
            record:
              name: Bill
              fields:
                - n: {type: uint(8), omit: true}
                - part: {occurs: n, fields: [qty: int(16)]}
                - who: char(3)
            """);
    assertThat(
        described(descriptor),
        contains(
            "1 n at 0, 8 bits, uint(8), , [omit]",
            "1 part at 8, 16 bits, group, array of record, [occurs n]",
            "2 part.qty at 8, 16 bits, int(16), int, []",
            "1 who at -1, 24 bits, char(3), string, []"));
  }

  @Test
  void listsTheKindsOfRecord() {
    Descriptor descriptor =
        Descriptor.parse(
            """
            unreel: 1
            record:
              fields:
                - code: char(1)
                - head: {fields: [day: char(3)]}
                - line: {redefines: head, fields: [item: char(3)]}
              kinds:
                - head: {when: code = 'H'}
                - line: {when: code = 'L', parent: head}
            """);
    assertThat(
        RecordLayout.of(descriptor).kinds(),
        is(
            Map.of(
                "head",
                List.of("when code = 'H'"),
                "line",
                List.of("when code = 'L'", "parent head"))));
  }

  @Test
  void draftsALayoutForASchemaThatHasNullInEitherPlace() throws IOException {
    Path schema =
        schema("{'name': 'a', 'type': ['int', 'null']}, {'name': 'b', 'type': ['null', 'double']}");
    assertThat(
        RecordLayout.of(Descriptor.parse(RecordLayout.draftDescriptor(schema, "ibm"))).text(),
        containsString("The record has 14 bytes."));
    assertThat(RecordLayout.draftCopybook(schema), containsString("A PIC S9(10) COMP-3."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ['null', 'R']                                               | R contains itself
          ['int', 'string']                                           | a does not have one type
          'null'                                                      | a does not have one type
          {'type': 'map', 'values': 'int'}                            | a holds values of type map
          {'type': 'array', 'items': {'type': 'array', 'items': 'int'}} | a holds values of type array
          """)
  void namesAFieldThatNoDraftCanDescribe(String type, String problem) throws IOException {
    Path schema = schema("{'name': 'a', 'type': " + type + "}");
    assertThat(
        assertThrows(DescriptorException.class, () -> RecordLayout.draftCopybook(schema)).problem(),
        containsString(problem));
  }

  private Path schema(String fields) throws IOException {
    String json = "{'type': 'record', 'name': 'R', 'fields': [" + fields + "]}";
    return Files.writeString(scratch.resolve("r.avsc"), json.replace('\'', '"'));
  }

  private static List<String> described(Descriptor descriptor) {
    return RecordLayout.of(descriptor).fields().stream()
        .skip(1)
        .map(RecordLayoutTest::described)
        .toList();
  }

  private static String described(RecordLayout.Item field) {
    return "%d %s at %d, %d bits, %s, %s, %s"
        .formatted(
            field.depth(),
            field.path(),
            field.bitOffset().orElse(-1),
            field.bits().orElse(-1),
            field.type(),
            field.avroType(),
            field.options());
  }
}
