package dev.unreel.transforms.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Fuzzes descriptors. */
public final class YamlFuzzer {
  private YamlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Exercise.run(Exercise.files(input, Exercise.DESCRIPTOR));
  }

  public static List<byte[]> seeds() throws IOException {
    return Seeds.of(
        Seeds.examples(".*\\.yaml"),
        Seeds.blocks("yaml"),
        Stream.of(
                Seeds.literals("schemas"), Seeds.literals("connector"), Seeds.literals("pipelines"))
            .flatMap(texts -> texts)
            .filter(text -> text.contains("record:") && !text.contains("%s")),
        Seeds.rows("transforms.decode", "field-options.tsv")
            .map(row -> "record: {" + row[1] + "}"));
  }
}
