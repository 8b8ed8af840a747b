package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder with a small file of records in each form, on which commands are tried. */
record Desk(Path folder) {
  /** "ABCD" and 12, then "EFGH" and 34, in code page 037 and packed decimal. */
  static final byte[] RECORDS = HexFormat.of().parseHex("c1c2c3c4012c" + "c5c6c7c8034c");

  static Desk in(Path folder) throws IOException {
    Files.writeString(folder.resolve("r.cpy"), "1 R. 2 NAME PIC X(4). 2 N PIC S999 COMP-3.");
    Files.writeString(folder.resolve("d.yaml"), "record: {copybook: r.cpy}");
    Files.write(folder.resolve("in.dat"), RECORDS);
    Files.writeString(folder.resolve("in.csv"), "NAME,N\nABCD,12\nEFGH,34\n");
    return new Desk(folder);
  }

  /** The words of a command, in which {@code @} stands for the folder. */
  String[] words(String command) {
    return command.replace("@", folder + "/").split(" +");
  }

  CommandRun run(String command) {
    return CommandRun.unreel((Object[]) words(command));
  }

  /** Runs a command that must end cleanly. */
  CommandRun succeed(String command) {
    CommandRun run = run(command);
    assertThat(run.err(), run.status(), is(0));
    return run;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Every folder, and every file with a hash of its content. */
  Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        boolean plain = Files.isRegularFile(file) && Files.isReadable(file);
        contents.put(
            folder.relativize(file).toString(),
            plain ? "file " + Arrays.hashCode(Files.readAllBytes(file)) : "");
      }
    }
    return contents;
  }

  /** The same without the folders, as an object store sees it. */
  Map<String, String> files() throws IOException {
    Map<String, String> files = contents();
    files.values().removeIf(String::isEmpty);
    return files;
  }
}
