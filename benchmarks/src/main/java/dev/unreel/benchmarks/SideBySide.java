package dev.unreel.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes the data, runs every side, and prints the tables of {@code docs/performance.md}. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Time Unreel, Cobrix and hand-written decoders on the same data.")
public final class SideBySide implements Callable<Integer> {
  @Option(names = "--scale", description = "What to multiply the size of every input by.")
  double scale = 1;

  @Option(names = "--runs", description = "How often a run of under 8 s is made, for its median.")
  int runs = 3;

  @Option(names = "--work", description = "Where to keep the data meanwhile.")
  Path work = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(
      names = "--only",
      split = ",",
      description = "The parts to run: ${COMPLETION-CANDIDATES}.")
  Set<Part> parts = EnumSet.allOf(Part.class);

  /** The workloads, two more sides of them, and the checks. */
  enum Part {
    TEXT,
    NUMERIC,
    VB,
    PAYROLL,
    FLOATS,
    COBRIX,
    WRITING,
    CORES,
    GROWTH,
    FILES,
    START,
    TRICKS
  }

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new SideBySide()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try (Bench bench = new Bench(work, scale, runs)) {
      // The first run of a build makes the archive of classes that later ones share.
      bench.once(bench.read(Workload.TEXT, bench.input(Workload.TEXT, Bench.TINY)));
      Checks checks = new Checks(bench);
      Tricks tricks = new Tricks(bench);
      System.out.println(Race.HEADING);
      for (Workload workload : Workload.ALL) {
        if (parts.contains(Part.valueOf(workload.data().name()))) {
          new Race(bench, workload)
              .run(parts.contains(Part.COBRIX), parts.contains(Part.WRITING), System.out, checks);
          if (parts.contains(Part.TRICKS)) {
            tricks.time(workload, runs);
          }
        }
      }
      tricks.print(System.out);
      try {
        check(checks);
      } finally {
        checks.print(System.out);
      }
    }
    return 0;
  }

  private void check(Checks checks) throws IOException {
    if (parts.contains(Part.CORES)) {
      checks.cores();
    }
    if (parts.contains(Part.GROWTH)) {
      checks.growth();
    }
    if (parts.contains(Part.FILES)) {
      checks.smallFiles();
    }
    if (parts.contains(Part.START)) {
      checks.firstRecord();
    }
  }
}
