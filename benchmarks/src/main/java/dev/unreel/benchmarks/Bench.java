package dev.unreel.benchmarks;

import dev.unreel.benchmarks.hand.HandWritten;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The folder that benchmarks work in, and the processes that they time. */
final class Bench implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("unreel.root", "."));

  /** The size of the input whose time counts as a side's start-up. */
  static final long TINY = 20_000;

  private static final long SEED = 1978;
  private static final double LONG_RUN_SECONDS = 8;
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";

  /** Where the last run left its output. */
  final Path output;

  private final Path folder;
  private final double scale;
  private final int runs;

  Bench(Path parent, double scale, int runs) throws IOException {
    folder =
        Files.createTempDirectory(Files.createDirectories(parent), "unreel-bench-")
            .toAbsolutePath();
    output = folder.resolve("output");
    this.scale = scale;
    this.runs = runs;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  long bytes(Workload workload) {
    return (long) (workload.megabytes() * 1e6 * scale);
  }

  /** A file of a workload's records, which is made once and flushed before anything is timed. */
  Path input(Workload workload, long bytes) throws IOException {
    Path file = file(workload.name() + "-" + bytes + ".dat");
    if (!Files.exists(file)) {
      try (FileChannel made = FileChannel.open(workload.data().write(file, bytes, SEED))) {
        made.force(false);
      }
    }
    return file;
  }

  /** Our command. */
  ProcessBuilder unreel(Object... arguments) {
    ProcessBuilder process = command(Stream.of(ROOT.resolve("bin/unreel")), Stream.of(arguments));
    process.environment().put("UNREEL_NO_BUILD", "1");
    process.environment().put("UNREEL_SHARE", "1");
    return process;
  }

  ProcessBuilder read(Workload workload, Object input) {
    return unreel("read", input, "-d", workload.descriptor(), "-o", output, "--codec", "null");
  }

  ProcessBuilder handWritten(Workload workload, Path input) throws IOException {
    Path schema = file(workload.name() + ".avsc");
    Files.writeString(schema, Descriptor.load(workload.descriptor()).avroSchema().toString());
    return command(
        Stream.of(
            JAVA, "-cp", ROOT.resolve("benchmarks/target/classes"), HandWritten.class.getName()),
        Stream.of(workload.name(), schema, input, output));
  }

  ProcessBuilder cobrix(Workload workload, List<String> options, Path input) throws IOException {
    Path target = ROOT.resolve("benchmarks/cobrix/target");
    String classPath =
        target.resolve("classes") + ":" + Files.readString(target.resolve("libraries.classpath"));
    List<Object> java = new ArrayList<>(List.of(JAVA, "-Xmx4g", "-Dspark.local.dir=" + folder));
    for (String opened :
        List.of("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")) {
      java.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
    }
    java.addAll(List.of("-cp", classPath, "dev.unreel.benchmarks.cobrix.CobrixJob"));
    java.addAll(List.of(workload.copybook().toUri(), input, output));
    ProcessBuilder process = command(java.stream(), options.stream());
    process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    process.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
    return process;
  }

  /** The median wall time of a process, which is run only once if that takes long. */
  double seconds(ProcessBuilder process) throws IOException {
    return median(() -> once(process));
  }

  /** Something that is timed. */
  interface Timing {
    double seconds() throws IOException;
  }

  double median(Timing timing) throws IOException {
    List<Double> times = new ArrayList<>();
    do {
      times.add(timing.seconds());
    } while (times.size() < runs && times.get(0) < LONG_RUN_SECONDS);
    Collections.sort(times);
    return times.get(times.size() / 2);
  }

  /** Runs a process once, from an empty output. */
  double once(ProcessBuilder process) throws IOException {
    delete(output);
    Path log = file("log");
    process.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    int status = process.start().onExit().join().exitValue();
    if (status != 0) {
      throw new IOException("a run ended with status " + status + ":\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Fails unless the last run's output has these values. */
  void check(Values expected, String what) throws IOException {
    Values found = Values.of(output);
    if (!found.equals(expected) || found.records() == 0) {
      throw new IOException(what + " gave " + found + ", not " + expected);
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }

  static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      try (Stream<Path> all = Files.walk(path)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }

  private static ProcessBuilder command(Stream<?> program, Stream<?> arguments) {
    List<String> words = new ArrayList<>();
    Stream.concat(program, arguments).forEach(word -> words.add(word.toString()));
    return new ProcessBuilder(words);
  }
}
