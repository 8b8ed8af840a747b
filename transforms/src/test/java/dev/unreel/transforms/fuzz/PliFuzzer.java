package dev.unreel.transforms.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fuzzes PL/I source, with the files that it includes, as both compilers lay it out. */
public final class PliFuzzer {
  private static final String INCLUDING =
      """
       %replace most by 3;
       dcl 1 r, 2 n fixed bin(15), %include m; 2 z bit(3) aligned;
      === m.inc
       2 (a, b) (most refer(n)) char(2) varying,
      """;

  private PliFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    for (String machine : List.of("ibm", "multics")) {
      Map<String, String> files = Exercise.files(input, "r.pli");
      files.putIfAbsent(Exercise.DESCRIPTOR, "{machine: " + machine + ", record: {pli: r.pli}}");
      Exercise.run(files);
    }
  }

  public static List<byte[]> seeds() throws IOException {
    return Seeds.of(
        Seeds.examples(".*\\.pli"),
        Stream.of(INCLUDING),
        Seeds.literals("schemas.language.pli")
            .flatMap(text -> Stream.concat(Stream.of(text), Seeds.cells(Stream.of(text))))
            .map(text -> text.startsWith("2 ") ? "dcl 1 r, " + text + ";" : text)
            .filter(text -> text.matches("(?is).*\\b(dcl|declare)\\b.*")));
  }
}
