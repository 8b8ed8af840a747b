package dev.unreel.cli;

import dev.unreel.pipelines.runner.RunnerSetup;
import java.io.IOException;
import java.util.Locale;

/** The runners. Each but the direct one comes in the extra of its name. */
enum RunnerName {
  DIRECT,
  FLINK,
  DATAFLOW;

  RunnerSetup loadExtra() throws IOException {
    return ExtraProviders.of(toString(), RunnerSetup.class);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
