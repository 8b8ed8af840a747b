package dev.unreel.extras.flink;

import static org.junit.jupiter.api.Assertions.fail;

import dev.unreel.cli.Main;
import dev.unreel.testing.Outside;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Java process that a test started. It resolves names from a file, and never asks a server. */
final class Jvm implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);
  private static final Path HOST_NAME = Path.of("/proc/sys/kernel/hostname");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** What Flink's own distribution has. It has nothing of Beam or of this project. */
  static final String FLINK_CLASS_PATH =
      Stream.of(CLASS_PATH.split(File.pathSeparator))
          .filter(
              jar ->
                  new File(jar)
                      .getName()
                      .matches(
                          "(flink|kryo|minlog|objenesis|chill|commons|javassist|lz4|snappy|slf4j"
                              + "|snakeyaml-engine|async-profiler|jsr305)-.*\\.jar"))
          .collect(Collectors.joining(File.pathSeparator));

  private final Process process;
  private final Path log;

  /** Starts a class in a folder, which is also where it looks for Flink's settings, if at all. */
  Jvm(Path folder, String classPath, Class<?> main, Object... arguments) throws IOException {
    Outside.require(Files.exists(HOST_NAME), "Linux's /proc");
    Path own = Files.createTempDirectory(Files.createDirectories(folder), "jvm");
    Path hosts = own.resolve("hosts");
    Files.writeString(hosts, "127.0.0.1 localhost " + Files.readString(HOST_NAME));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx768m"));
    command.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    command.add("--add-opens=java.base/java.util=ALL-UNNAMED");
    command.addAll(List.of("-Djdk.net.hosts.file=" + hosts, "-Djava.io.tmpdir=" + own));
    command.addAll(List.of("-cp", classPath, main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    log = own.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("FLINK_CONF_DIR");
    if (classPath.equals(FLINK_CLASS_PATH)) {
      builder.environment().put("FLINK_CONF_DIR", folder.toString());
    }
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  static Jvm unreel(Path folder, Object... arguments) throws IOException {
    return new Jvm(folder, CLASS_PATH, Main.class, arguments);
  }

  /** Waits for evidence, and fails if this process ends first. */
  void await(String what, Callable<Boolean> evidence) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!evidence.call()) {
      if (process.waitFor(20, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
        fail("never saw " + what + "\n" + output());
      }
    }
  }

  /** Waits for the process to end. */
  int status() throws InterruptedException {
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      fail("the process did not end\n" + output());
    }
    return process.exitValue();
  }

  String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the process has open: files by path, and sockets as {@code socket:[inode]}. */
  List<String> openFiles() throws IOException {
    List<String> open = new ArrayList<>();
    File[] links = new File("/proc/" + process.pid() + "/fd").listFiles();
    for (File link : links == null ? new File[0] : links) {
      try {
        open.add(Files.readSymbolicLink(link.toPath()).toString());
      } catch (NoSuchFileException closedMeanwhile) {
        continue;
      }
    }
    return open;
  }

  /** The addresses on which the process listens, in the kernel's hexadecimal. */
  List<String> listeners() throws IOException {
    List<String> open = openFiles();
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = line.strip().split(" +");
        if (columns[3].equals("0A") && open.contains("socket:[" + columns[9] + "]")) {
          addresses.add(columns[1]);
        }
      }
    }
    return addresses;
  }

  /** Kills the process, leaving it no chance to clean up. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
