package dev.unreel.extras.flink;

import dev.unreel.cli.Main;
import java.util.ArrayList;
import java.util.List;

/** The bundle's entry point: {@code flink run unreel-flink.jar read ...}. */
public final class FlinkMain {
  private static final int FINISHED_WITH_REJECTS = 3;

  private FlinkMain() {}

  /** Runs the command with {@code --runner flink}. The process is Flink's, so this never exits. */
  public static void main(String[] args) {
    List<String> arguments = new ArrayList<>(List.of(args));
    if (args.length > 1 && arguments.stream().noneMatch(given -> given.matches("--runner(=.*)?"))) {
      arguments.add(1, "--runner=flink");
    }
    int status = Main.run(arguments.toArray(String[]::new));
    if (status != 0) {
      throw new IllegalStateException(
          status == FINISHED_WITH_REJECTS
              ? "unreel finished, but rejected some records"
              : "unreel failed with status " + status + ", for the reason given above");
    }
  }
}
