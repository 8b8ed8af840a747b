package dev.unreel.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Things outside the project that a test needs. A test is skipped without them, except in CI. */
public final class Outside {
  private Outside() {}

  /** The root of the project. */
  public static Path root() {
    return Path.of(System.getProperty("unreel.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder of the shared material beside the project. */
  public static Path shared(String name) {
    Path path = root().resolveSibling("shared").resolve(name);
    require(Files.exists(path), "../shared/" + name);
    return path;
  }

  /** A program on the search path. */
  public static String program(String name) {
    require(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name);
    return name;
  }

  /** What a program on the search path prints when it runs in a folder. It must succeed. */
  public static String output(Path folder, String name, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of(program(name)), Stream.of(arguments)).toList();
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(process.waitFor() == 0, output);
    return output;
  }

  /** Skips the test, or fails it in CI, unless {@code what} is present. */
  public static void require(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(present, what + " is needed in CI");
    }
    assumeTrue(present, what + " is absent");
  }
}
