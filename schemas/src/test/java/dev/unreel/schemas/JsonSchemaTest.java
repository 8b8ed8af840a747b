package dev.unreel.schemas;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSchemaTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(Descriptor.jsonSchema(), InputFormat.JSON);

  @Test
  void acceptsEveryExample() throws IOException {
    assertAcceptsAllIn(Outside.root().resolve("examples"));
  }

  @Test
  void acceptsEveryCorpusCase() throws IOException {
    assertAcceptsAllIn(Outside.shared("corpus"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{unreel: 1}",
        "{record: {fields: [a: {type: char(1), omti: true}]}}",
        "{record: {fields: [char(1)]}}",
        "{record: {copybook: a, with: {a: {on-error: ignore}}}}",
        "{machine: {word: wide}, record: {copybook: a}}"
      })
  void refusesAMistake(String yaml) {
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML), is(not(empty())));
  }

  private static void assertAcceptsAllIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> descriptors = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(descriptors, is(not(empty())));
      for (Path file : descriptors) {
        assertThat(
            file.toString(),
            SCHEMA.validate(Files.readString(file), InputFormat.YAML),
            is(empty()));
      }
    }
  }
}
