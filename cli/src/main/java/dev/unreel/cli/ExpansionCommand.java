package dev.unreel.cli;

import dev.unreel.pipelines.runner.ExpansionHost;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code unreel expansion-service}. */
@Command(
    name = "expansion-service",
    description = "Serve read, write, decode and encode to Beam YAML and Python, on loopback.",
    footer = "%nExample:%n  unreel expansion-service --port 8097")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExpansionCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8097); 0 takes a free one.")
  int port = 8097;

  @Override
  public Integer call() throws IOException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new ParameterException(command.commandLine(), "--port is from 0 to " + HIGHEST_PORT);
    }
    main.monitor().describe(() -> "the service has stopped");
    ExtraProviders.of("expansion", ExpansionHost.class)
        .serve(port, got -> main.terminal().tell("Listening on 127.0.0.1:" + got));
    return ExitStatus.CLEAN;
  }
}
