package dev.unreel.transforms.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fuzzes copybooks, with the members that they copy. */
public final class CobolFuzzer {
  private static final String WITH_OPTIONS =
      """
             01 R.
                COPY M REPLACING ==:P:== BY ==A== LEADING ==X== BY ==Y==.
      === M.cpy
                05 :P:-N PIC 9 COMP SYNC.
                05 X-T PIC $$9,99 OCCURS 0 TO 3 DEPENDING ON :P:-N.
      === descriptor.yaml
      machine: multics
      record: {copybook: r.cpy, pick: R, replacing: {A: B}, decimal-point: comma, kinds: auto}
      """;

  private CobolFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Map<String, String> files = Exercise.files(input, "r.cpy");
    files.putIfAbsent(Exercise.DESCRIPTOR, "record: {copybook: r.cpy}");
    Exercise.run(files);
  }

  public static List<byte[]> seeds() throws IOException {
    return Seeds.of(
        Seeds.examples(".*\\.cpy"),
        Seeds.blocks("cobol"),
        Stream.of(WITH_OPTIONS, WITH_OPTIONS.replace(", kinds: auto", "")),
        Seeds.literals("schemas.language.cobol")
            .flatMap(text -> Stream.concat(Stream.of(text), Seeds.cells(Stream.of(text))))
            .filter(text -> text.matches("(?is).*\\b0\\d .*\\..*")));
  }
}
