package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.startsWith;

import dev.unreel.testing.SmallHeap;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records that are very large, or have no end, in a heap of 256 MB. */
@Tag("slow")
class WriteMemoryTest {
  private static final int ELEMENTS = 2_000_000;

  @Test
  void aLargeRecordIsWrittenOrNamedBeforeTheHeapRunsOut(@TempDir Path folder) throws Exception {
    assertThat(
        SmallHeap.run(Trials.class, Duration.ofMinutes(5), folder, folder),
        contains(
            startsWith("1 unreel: in, line 3: the row does not end"),
            startsWith("1 unreel: in, line 2: the row does not end"),
            startsWith("0 Wrote 2 records"),
            startsWith("3 in, line 1: it is too large for the memory"),
            startsWith("1 unreel: in, line 2: it is too large for the memory"),
            startsWith("3 in, line 1: v is int(32)"),
            startsWith("1 unreel: in.avro, record 1: it is too large for the memory")));
  }

  /** Prints the status and the first line of each. */
  static final class Trials {
    private final Path folder;

    private Trials(Path folder) {
      this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
      Trials trials = new Trials(Path.of(arguments[0]));
      Files.writeString(
          trials.folder.resolve("d.yaml"),
          "{storage: {framing: contiguous}, record: {fields: [n: uint(32), v: {type: int(32), occurs: n}]}}");
      trials.text("n,v[1]\n1,1\n1,\"2\n", "1,12345678\n", 12_000_000, "");
      trials.text("n,v[1]\n", "1,", 60_000_000, "");
      trials.text("{\"v\":[1]}\n{\"v\":[", "1234567,", ELEMENTS, "1]}\n");
      trials.text("{\"v\":[", "{\"a\":1},", ELEMENTS, "1]}\n{\"v\":[1]}\n");
      trials.text("[\n{\"v\":[", "1,", 10 * ELEMENTS, "1]}]\n");
      trials.text("{\"v\":[", "1,", ELEMENTS, "1e10]}\n");
      trials.avro();
      System.exit(0);
    }

    private void text(String start, String repeated, int times, String end) throws IOException {
      try (Writer out = Files.newBufferedWriter(folder.resolve("in"))) {
        out.write(start);
        String thousand = repeated.repeat(1000);
        for (int i = 0; i < times / 1000; i++) {
          out.write(thousand);
        }
        out.write(end);
      }
      write("in");
    }

    /** A value that does not fit sends its record the slow way, as objects. */
    private void avro() throws IOException {
      Schema schema =
          SchemaBuilder.record("R")
              .fields()
              .name("v")
              .type()
              .array()
              .items()
              .longType()
              .noDefault()
              .endRecord();
      GenericRecord record = new GenericData.Record(schema);
      record.put(0, Collections.nCopies(2 * ELEMENTS, 1L << 32));
      try (DataFileWriter<GenericRecord> out = new DataFileWriter<>(new GenericDatumWriter<>())) {
        out.create(schema, folder.resolve("in.avro").toFile()).append(record);
      }
      write("in.avro");
    }

    private void write(String input) {
      CommandRun run = new Desk(folder).run("write @" + input + " -d @d.yaml -o @out --overwrite");
      System.out.println(
          run.status() + " " + run.err().lines().findFirst().orElse("").replace(folder + "/", ""));
    }
  }
}
