package dev.unreel.transforms.fuzz;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Fuzzes descriptors. An input that starts with an exclamation mark is the choices of a {@link
 * Composer}.
 */
public final class YamlFuzzer {
  private YamlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 0 && input[0] == '!') {
      Exercise.run(Composer.descriptor(Arrays.copyOfRange(input, 1, input.length)));
    } else {
      Exercise.run(Exercise.files(input, Exercise.DESCRIPTOR));
    }
  }

  public static List<byte[]> seeds() throws IOException {
    return Seeds.of(
        Seeds.examples(".*\\.yaml"),
        new Random(1)
            .longs(200)
            .mapToObj(n -> "!" + new BigInteger(200, new Random(n)).toString(36)),
        Seeds.blocks("yaml"),
        Stream.of(Seeds.literals("schemas"), Seeds.literals("connector"), Seeds.literals("cli"))
            .flatMap(texts -> texts)
            .filter(text -> text.contains("record:") && !text.contains("%s")),
        Seeds.rows("transforms.decode", "field-options.tsv")
            .map(row -> "record: {" + row[1] + "}"));
  }
}
