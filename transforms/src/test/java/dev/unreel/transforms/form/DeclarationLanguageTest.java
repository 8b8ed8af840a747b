package dev.unreel.transforms.form;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.record.RecordCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The language is that of {@link SamplePlugin}. */
class DeclarationLanguageTest {
  @TempDir Path folder;

  private Path columns(String text) throws IOException {
    return Files.writeString(folder.resolve("r.col"), text);
  }

  @Test
  void itsFieldsTakeItsKeysAndTheUsualOptions() throws IOException {
    Map<String, String> settings =
        Map.of("record.column-type", "zoned", "record.with", "{b: {as: string}}");
    Path file = columns("a 1\nb 2\n");
    Descriptor descriptor = Descriptor.ofDeclaration("columns", file, settings);
    Files.delete(file);

    RecordCodec codec = RecordCodec.of(Descriptor.of(descriptor.copy()));
    assertThat(
        codec.decode(HexFormat.of().parseHex("f1f0f3")).toString(),
        is("{\"a\": 1, \"b\": \"03\"}"));
  }

  @Test
  void theDescriptorOverrulesWhatItSaysOfStorage() throws IOException {
    Descriptor implied = Descriptor.ofDeclaration("columns", columns("a 1\n"), Map.of());

    assertThat(implied.storage().file().bits(), is(16L));
    assertThat(implied.with("storage.header", "5 bytes").storage().file().bits(), is(40L));
  }

  @ParameterizedTest
  @CsvSource({"b, this is no column", "b wide, wide"})
  void aFaultNamesItsLine(String line, String problem) throws IOException {
    Path file = columns("a 1\n" + line);
    var e =
        assertThrows(
            DescriptorException.class, () -> Descriptor.ofDeclaration("columns", file, Map.of()));
    assertThat(e.location(), is(new Location(file.toString(), 2)));
    assertThat(e.problem(), containsString(problem));
  }

  @Test
  void messagesAndTheJsonSchemaKnowOfIt() throws IOException {
    Path file = columns("a 1\n");
    assertThat(
        assertThrows(DescriptorException.class, () -> Descriptor.load(file)).hint(),
        containsString("with --columns"));
    assertThat(
        assertThrows(DescriptorException.class, () -> Descriptor.parse("record: {name: r}"))
            .problem(),
        containsString("'columns'"));
    assertThat(
        assertThrows(
                DescriptorException.class, () -> Descriptor.ofDeclaration("colums", file, Map.of()))
            .hint(),
        is("did you mean 'columns'?"));
    JsonNode kind =
        new ObjectMapper().readTree(Descriptor.jsonSchema()).at("/definitions/kind/properties");
    assertThat(
        kind.at("/column-type/$ref").asText(), is("#/definitions/record/properties/column-type"));
  }
}
