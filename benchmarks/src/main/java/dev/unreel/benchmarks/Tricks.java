package dev.unreel.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times whole jobs with each of our tricks turned off, against the same jobs with it on. */
final class Tricks {
  private static final String USUAL_THRESHOLDS =
      "-XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600"
          + " -XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000";

  private final Bench bench;
  private final Map<String, List<Double>> rows = new LinkedHashMap<>();
  private final List<String> columns = new ArrayList<>();

  /** A job with some options of the JVM, and the times that it has taken. */
  private static final class Side {
    final ProcessBuilder process;
    final List<Double> times = new ArrayList<>();

    Side(ProcessBuilder process, String options) {
      this.process = process;
      process.environment().put("JAVA_OPTS", options);
    }

    double median() {
      return times.stream().sorted().toList().get(times.size() / 2);
    }
  }

  Tricks(Bench bench) {
    this.bench = bench;
  }

  /** The sides take turns, because the machine's speed drifts. */
  void time(Workload workload, int runs) throws IOException {
    Path input = bench.input(workload, bench.bytes(workload));
    Side on = new Side(bench.read(workload, input), "");
    Map<String, Side> off = new LinkedHashMap<>();
    off.put("`Specializer`", new Side(bench.read(workload, input), "-Dunreel.specialize=false"));
    off.put("The compiler's thresholds", new Side(bench.read(workload, input), USUAL_THRESHOLDS));
    off.put("The serial collector", new Side(bench.read(workload, input), "-XX:+UseG1GC"));
    for (int run = 0; run < runs; run++) {
      on.times.add(bench.once(on.process));
      for (Side side : off.values()) {
        side.times.add(bench.once(side.process));
      }
    }
    columns.add(workload.name());
    off.forEach(
        (trick, side) ->
            rows.computeIfAbsent(trick, name -> new ArrayList<>())
                .add(side.median() / on.median()));
  }

  void print(PrintStream out) {
    if (!columns.isEmpty()) {
      out.println("\n| Time without ÷ with | " + String.join(" | ", columns) + " |");
      out.println("|---|" + "--:|".repeat(columns.size()));
      rows.forEach(
          (name, ratios) -> {
            out.print("| " + name + " |");
            ratios.forEach(ratio -> out.printf(Locale.ROOT, " %.2f |", ratio));
            out.println();
          });
    }
  }
}
