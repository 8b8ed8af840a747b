package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * Runs the common commands on one made-up record, in an empty folder that it is given. The launcher
 * notes which classes that loads, and archives them so that later runs start sooner.
 */
final class WarmUpRun {
  private static final String COPYBOOK =
      """
             01 R.
                05 A PIC X.
                05 B PIC S9 COMP-3.
                05 C REDEFINES B PIC 9.
                05 D COMP-1 OCCURS 1.
      """;
  private static final String DESCRIPTOR =
      "{unreel: 1, record: {copybook: r.cpy, with: {C: {when: 'A = \"C\"'}}}}";

  private WarmUpRun() {}

  public static void main(String[] args) throws IOException {
    System.exit(run(Path.of(args[0])));
  }

  /** Gives the worst exit status. */
  static int run(Path folder) throws IOException {
    Files.writeString(folder.resolve("r.cpy"), COPYBOOK);
    String descriptor = Files.writeString(folder.resolve("r.yaml"), DESCRIPTOR).toString();
    String input =
        Files.write(folder.resolve("r"), HexFormat.of().parseHex("c11c41100000")).toString();
    Files.copy(Path.of(input), folder.resolve("s"));
    String parts = folder.resolve("parts").toString();
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(System.in, nowhere, new PrintStream(nowhere, false, UTF_8), false, false);
    return Stream.of(
            new String[] {"read", input, "-d", descriptor},
            new String[] {"read", folder + "/[rs]", "-d", descriptor, "-o", parts + "2"},
            new String[] {"read", input, "-d", descriptor, "-o", parts, "--split-size=1"},
            new String[] {"write", parts, "-d", descriptor, "-o", input + ".again"})
        .mapToInt(arguments -> Main.run(terminal, arguments))
        .max()
        .orElseThrow();
  }
}
