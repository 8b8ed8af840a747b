package dev.unreel.cli;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder with a descriptor, an input, and the records that it is known to hold. */
public record Case(Path folder) {
  /** All that are under {@code examples}. */
  public static List<Case> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Outside.root().resolve("examples"))) {
      return files
          .filter(file -> file.endsWith("expected.jsonl"))
          .sorted()
          .map(file -> new Case(file.getParent()))
          .toList();
    }
  }

  public Path descriptor() {
    return folder.resolve("descriptor.yaml");
  }

  public Path input() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("input."))
          .findFirst()
          .orElseThrow();
    }
  }

  /** The expected records, in the form that {@link JsonRecords} compares. */
  public List<String> expected() throws IOException {
    return Files.readAllLines(folder.resolve("expected.jsonl"));
  }

  /** The lines of a folder's parts, in the order of their names. */
  public static List<String> partLines(Path output) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path part : parts(output)) {
      lines.addAll(Files.readAllLines(part));
    }
    return lines;
  }

  public static List<Path> parts(Path output) throws IOException {
    try (Stream<Path> files = Files.list(output)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("part-"))
          .sorted()
          .toList();
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
