package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FromAvroTest {
  @TempDir Path folder;

  private Path draft(String schema, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("r.avsc"), schema);
    CommandRun run =
        CommandRun.unreel(
            Stream.concat(Stream.of("layout", "--from-avro", file.toString()), Stream.of(flags))
                .toArray());
    assertThat(run.err(), run.status(), is(0));
    return Files.writeString(folder.resolve("draft"), run.out());
  }

  @Test
  void ourOwnSchemaGivesItsLayoutBack() throws IOException {
    String copybook =
        """
               01 R.
                 05 ID-NO PIC 9(4) COMP.
                 05 FILLER PIC X(3).
                 05 MONTHS OCCURS 3.
                   10 PAY PIC S9(5)V99 COMP-3.
                   10 FILLER PIC X.
                 05 CODE-X PIC X(2).
                 05 CODE-N REDEFINES CODE-X PIC 99.
        """;
    String schema =
        Descriptor.ofCopybook(Files.writeString(folder.resolve("r.cpy"), copybook))
            .avroSchema()
            .toString();
    assertThat(Descriptor.load(draft(schema)).avroSchema().toString(), is(schema));
    assertThat(Descriptor.ofCopybook(draft(schema, "--cobol")).avroSchema().toString(), is(schema));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDraftHoldsTheRecordsOfAnyOtherSchema(boolean cobol) throws IOException {
    String schema =
        """
        {"type": "record", "name": "Sale", "fields": [
          {"name": "number", "type": "long"}, {"name": "town", "type": "string"}, {"name": "rate", "type": "double"},
          {"name": "price", "type": {"type": "bytes", "logicalType": "decimal", "precision": 5, "scale": 2}},
          {"name": "parts", "type": {"type": "array", "items": "int"}}]}
        """;
    String record =
        "{\"number\":9000000000,\"town\":\"Ayr\",\"rate\":0.5,\"price\":1.25,\"parts\":[1,2]}";
    String input = Files.writeString(folder.resolve("in"), record).toString();
    String draft = (cobol ? draft(schema, "--cobol") : draft(schema)).toString();
    String option = cobol ? "--copybook" : "-d";
    String output = folder.resolve("out").toString();
    CommandRun run = CommandRun.unreel("write", input, option, draft, "-o", output);
    assertThat(run.err(), run.status(), is(0));
    String read =
        CommandRun.unreel("read", output, option, draft).out().strip().toLowerCase(Locale.ROOT);
    assertThat(read.replace("\"parts_count\":2,", ""), is(record.toLowerCase(Locale.ROOT)));
  }
}
