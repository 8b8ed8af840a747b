package dev.unreel.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Times whole jobs with each of our tricks turned off, against the same jobs with it on. */
final class Tricks {
  private static final String USUAL_THRESHOLDS =
      "-XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600"
          + " -XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000";

  private final Bench bench;
  private final Map<String, List<Double>> rows = new LinkedHashMap<>();
  private final List<String> columns = new ArrayList<>();

  private record Trick(String name, Side on, Side off) {}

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
    List<Trick> tricks = tricks(workload, bench.input(workload, bench.bytes(workload)));
    List<Side> sides =
        tricks.stream().flatMap(trick -> Stream.of(trick.on(), trick.off())).distinct().toList();
    for (int run = 0; run < runs; run++) {
      for (Side side : sides) {
        side.times.add(bench.once(side.process));
      }
    }
    columns.add(workload.name());
    for (Trick trick : tricks) {
      rows.computeIfAbsent(trick.name(), name -> new ArrayList<>())
          .add(trick.off().median() / trick.on().median());
    }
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

  private List<Trick> tricks(Workload workload, Path input) {
    Function<String, Side> withOptions = options -> new Side(bench.read(workload, input), options);
    Side on = withOptions.apply("");
    return List.of(
        new Trick("`Specializer`", on, withOptions.apply("-Dunreel.specialize=false")),
        new Trick("The compiler's thresholds", on, withOptions.apply(USUAL_THRESHOLDS)),
        new Trick("The serial collector", on, withOptions.apply("-XX:+UseG1GC")));
  }
}
