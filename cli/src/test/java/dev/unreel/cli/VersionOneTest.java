package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A descriptor and a lossless folder of format version 1, which every release must open. Never make
 * them again. The input is a labelled tape with a file that is not chosen, a reject, a filtered
 * record, and records that need a residue; its bits and records were worked out without Unreel.
 */
class VersionOneTest {
  private static final Case FIXTURE =
      new Case(Outside.root().resolve("cli/src/test/resources/version-1"));
  private static final Path KEPT = FIXTURE.folder().resolve("lossless");

  @TempDir Path folder;

  @Test
  void theDescriptorHasItsLayout() throws IOException {
    assertThat(
        leaves("", Descriptor.load(FIXTURE.descriptor()).avroSchema()).toList(),
        is(Files.readAllLines(FIXTURE.folder().resolve("layout.txt"))));
  }

  @Test
  void theDescriptorGivesItsRecords() throws IOException {
    CommandRun run = CommandRun.unreel("read", FIXTURE.input(), "-d", FIXTURE.descriptor());

    JsonRecords.assertSame(run.lines(), FIXTURE.expected());
    assertThat(run.err(), containsString("1 filtered out, 1 rejected"));
  }

  @Test
  void theFolderIsRestoredBitForBit() throws IOException {
    CommandRun run = CommandRun.unreel("write", KEPT, "-o", folder.resolve("again.aws"));

    assertThat(run.err(), run.status(), is(0));
    assertThat(Files.mismatch(folder.resolve("again.aws"), FIXTURE.input()), is(-1L));
  }

  @Test
  void theFolderIsVerified() throws IOException {
    CommandRun run = CommandRun.unreel("verify", FIXTURE.input(), "--against", KEPT, "--json");
    JsonNode result = new ObjectMapper().readTree(run.out());

    assertThat(run.err(), run.status(), is(3));
    assertThat(result.get("verdict").asText(), is("identical"));
    assertThat(result.get("identical").asInt(), is(4));
  }

  /** Each elementary field's path, bit offset, bit length and Avro type. */
  private static Stream<String> leaves(String prefix, Schema record) {
    return record.getFields().stream().flatMap(field -> leaves(prefix + field.name(), field));
  }

  private static Stream<String> leaves(String path, Schema.Field field) {
    Schema schema = present(field.schema());
    return schema.getType() == Schema.Type.RECORD
        ? leaves(path + ".", schema)
        : Stream.of(
            String.join(
                " ",
                path,
                Objects.toString(field.getObjectProp("legacyBitOffset"), "-"),
                Objects.toString(field.getObjectProp("legacyBitLength"), "-"),
                name(schema)));
  }

  private static Schema present(Schema schema) {
    return schema.isUnion()
        ? schema.getTypes().stream().filter(type -> !type.isNullable()).findFirst().orElseThrow()
        : schema;
  }

  private static String name(Schema schema) {
    LogicalType logical = schema.getLogicalType();
    if (logical instanceof LogicalTypes.Decimal decimal) {
      return "decimal(%d,%d)".formatted(decimal.getPrecision(), decimal.getScale());
    }
    if (schema.getType() == Schema.Type.ARRAY) {
      return "array of " + name(present(schema.getElementType()));
    }
    return logical == null ? schema.getName() : logical.getName();
  }
}
